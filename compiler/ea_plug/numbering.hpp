#pragma once

#include "compiler/ea_plug/program.hpp"
#include "compiler/numbering/lock_file.hpp"

namespace hmic::ea_plug {

// Gives each symbol its number, and reports those that have no room or collide.
void assign_numbers(Program& program, const Project& project, LockFile& lock, Diagnostics& out);

}  // namespace hmic::ea_plug
