#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "support/read_log.hpp"

namespace hmic {

// A rule for make and Ninja: `target` depends on each file that was read, and on each folder that a
// pattern searched. If one has a name that no rule can hold, `target` is always out of date.
std::string format_depfile(const std::filesystem::path& target, const ReadLog::Facts& inputs);

// Whether `text` is empty, or such a rule for a file of that name.
bool is_depfile_for(const std::filesystem::path& target, std::string_view text);

}  // namespace hmic
