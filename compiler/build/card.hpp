#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include "compiler/driver/driver.hpp"

namespace hmic {

struct CardOptions {
  InputOptions input;
  std::filesystem::path image;
  bool locked = false;  // Fail rather than change hmic.lock.
};

// Writes the image of an SD card with the input's DWIN_SET, and returns a line for people. Nothing,
// with the file untouched, if there are errors.
std::optional<std::string> build_card(const CardOptions& options, Compilation& compilation);

}  // namespace hmic
