#pragma once

#include "compiler/folder/read_folder.hpp"

namespace hmic {

// Decodes one file as if its folder held nothing else. What it is comes from its name, without the
// prefix that git gives a temporary copy; failing that, from its content.
std::optional<Layout> read_single_file(const std::filesystem::path& path,
                                       const FolderOptions& options, Compilation& compilation);

}  // namespace hmic
