#pragma once

#include <vector>

#include "compiler/numbering/number_space.hpp"

namespace hmic::numbering {

// For a panel that may start with any page. There is a request for each, by its index; two with one
// id are reported.
std::vector<Request> assign_page_ids(Interval ids, const Project& project, LockFile& lock,
                                     Diagnostics& out);

}  // namespace hmic::numbering
