#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

// What a folder holds, judged by names alone.
namespace hmic::folder {

enum class Role : std::uint8_t {
  table,  // 13, 14 or 22.
  settings,
  page,
  icons,
  data,      // A font, or something else that the panel stores in the slot of its number.
  database,  // It goes to the controller's own memory, and takes no slot.
  sound,
  source,  // A picture or a sound that the panel takes only in a library.
  for_another_panel,
  foreign,  // It has a number, but an extension that no guide names.
  unnumbered,
  unnumbered_picture,
  firmware,
  junk,  // Left by an operating system.
  folder,
};

struct FolderEntry {
  std::filesystem::path path;
  std::string file_name;  // In UTF-8, and fit for any file system.
  std::string name;       // The same without number and extension.
  std::string extension;  // In lower case: ".ico".
  std::optional<int> number;
  Role role = Role::unnumbered;

  // Whether a panel would take it from a card.
  bool is_loaded() const { return role <= Role::sound; }
};

// Of the file at `path`, if it had this name.
FolderEntry describe_entry(const std::filesystem::path& path, std::string_view file_name);

// By name, whatever order the file system keeps. Throws FileError.
std::vector<FolderEntry> list_folder(const std::filesystem::path& folder);

// "DWIN_SET (1)", "DWIN SET", "DWINSET_v2".
bool resembles_card_name(std::string_view name);

// In UTF-8, and on any file system the name of one file within its folder.
std::string fit_name(std::string_view name);

// Text of unknown origin, such as a file's name: UTF-8 if it is, else GBK, else what is ASCII.
std::string legible(std::string_view text);

}  // namespace hmic::folder
