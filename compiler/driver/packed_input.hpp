#pragma once

#include <filesystem>

#include "compiler/diagnostics/diagnostics.hpp"

namespace hmic {

// True if what is given as a project is an archive or the image of a card.
bool report_packed_input(const std::filesystem::path& path, Diagnostics& out);

}  // namespace hmic
