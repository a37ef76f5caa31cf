#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include "compiler/driver/driver.hpp"

namespace hmic {

// Writes the image of an SD card with the input's DWIN_SET, and returns a line for people. Nothing,
// with `image` untouched, if there are errors.
std::optional<std::string> build_card(const InputOptions& input, const std::filesystem::path& image,
                                      Compilation& compilation);

}  // namespace hmic
