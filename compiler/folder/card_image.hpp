#pragma once

#include <filesystem>

#include "compiler/compilation.hpp"

namespace hmic {

// Checks the format of a card's image, and copies its DWIN_SET, or what is meant as one, into
// `folder`. False, with a finding, if it has none that can be read.
bool unpack_card_image(const std::filesystem::path& image, const std::filesystem::path& folder,
                       Compilation& compilation);

}  // namespace hmic
