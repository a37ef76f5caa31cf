#pragma once

#include <filesystem>
#include <optional>

#include "compiler/compilation.hpp"
#include "compiler/layout/layout.hpp"

namespace hmic {

// What the user knows about a built folder. The rest is worked out from its files.
struct FolderOptions {
  const Target* target = nullptr;
  std::optional<Size> size;
  std::optional<int> widgets_per_page;
  // Import goes on with any folder that it can decode, so what is wrong with the folder as a card
  // (its name, two files of one number) is then a warning.
  bool importing = false;
};

// True for a DWIN_SET under any name, and for a folder that has one; false for a project.
bool is_built_folder(const std::filesystem::path& path);

// The DWIN_SET in `path`, in any letter case; if it has none, `path` itself. Throws FileError.
std::filesystem::path card_folder_in(const std::filesystem::path& path);

// Puts its files into the ReadLog, or the fact that it is none.
void note_built_folder(const std::filesystem::path& path);

// Decodes a DWIN_SET, or the one in `path`. There is a result even after errors about single files.
//
// The Layout has no variables and no icon runs. Its names are those of the files, without number
// and extension, in UTF-8; they may be empty or alike. It has a page for each id that has a picture
// or a record, and one file for each number. `last_page` is set if there is a 14.bin.
std::optional<Layout> read_folder(const std::filesystem::path& path, const FolderOptions& options,
                                  Compilation& compilation);

// Decodes every page's picture, since one that is damaged past its header shows only then.
void check_page_pictures(const Layout& layout, Compilation& compilation);

}  // namespace hmic
