#pragma once

#include <filesystem>

#include "compiler/driver/driver.hpp"

namespace hmic {

// As check_input, and reports what would break firmware that was written for `old`: an hmi.json, a
// built folder or a project.
void check_against(const InputOptions& input, const std::filesystem::path& old,
                   Compilation& compilation);

}  // namespace hmic
