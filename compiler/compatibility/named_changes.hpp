#pragma once

#include "compiler/compatibility/description.hpp"

namespace hmic::compatibility {

void report_panel_changes(const Facts& before, const Facts& now, const Place& place,
                          Diagnostics& out);

void report_named_changes(const Description& before, const Description& now, Diagnostics& out);

}  // namespace hmic::compatibility
