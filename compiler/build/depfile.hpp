#pragma once

#include <filesystem>
#include <string>

#include "support/read_log.hpp"

namespace hmic {

// A rule for make and Ninja: `target` depends on each file that was read, and on each folder that a
// pattern searched. Throws FileError for a name that no rule can hold.
std::string format_depfile(const std::filesystem::path& target, const ReadLog::Facts& inputs);

}  // namespace hmic
