#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include "compiler/import/import.hpp"

namespace hmic::dacai {

// Whether it is a .tftprj file, or a folder that holds one.
bool is_visual_tft_project(const std::filesystem::path& path);

// As import_folder.
std::optional<std::string> import_project(const ImportOptions& options, Compilation& compilation);

}  // namespace hmic::dacai
