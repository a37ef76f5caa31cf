#pragma once

#include "compiler/layout/layout.hpp"
#include "compiler/numbering/lock_file.hpp"
#include "compiler/project/project.hpp"

namespace hmic {

// Turns names into numbers and widgets into records, and enters new numbers in `lock`. What has an
// error is left out, so that the rest can still be checked.
Layout lower(const Project& project, LockFile& lock, Compilation& compilation);

}  // namespace hmic
