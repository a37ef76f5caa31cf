#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <map>
#include <set>
#include <string>
#include <string_view>

// What is in an output folder, and whose it is. Names are relative to it, with '/' between parts.
namespace hmic {

inline constexpr std::string_view kManifestName = "hmi.json";

using Names = std::set<std::string, std::less<>>;

// "DWIN_SET" for "DWIN_SET/13.bin", "hmi.h" for "hmi.h".
std::string_view top_of(std::string_view name);

// Whether it leads to a place within the folder, on any system.
bool stays_inside(std::string_view name);

// A set of file names, and the folders that they imply.
class FileTree {
 public:
  explicit FileTree(Names files);

  const Names& files() const { return files_; }
  bool has_file(std::string_view name) const { return files_.contains(name); }
  bool has_folder(std::string_view name) const { return folders_.contains(name); }
  // Whether something called `name` takes the place of a file or folder of the tree, or lies in a
  // folder that does. Letter case counts for nothing, as on the panel's card.
  bool is_blocked_by(std::string_view name) const;

 private:
  Names files_;
  Names folders_;
  Names in_lower_case_;  // Files and folders.
};

// The files that the folder's hmi.json says were written; none if it is absent or damaged. Anyone
// may have edited the list, so its names are only ever compared, never opened.
Names read_manifest(const std::filesystem::path& folder);

enum class Found : std::uint8_t {
  our_file,
  our_folder,     // Its contents are listed too.
  foreign_file,   // An ordinary file.
  foreign_other,  // A link, a device, or a folder with all that is in it.
};
using Inventory = std::map<std::string, Found, std::less<>>;

// Lists the parts of `folder` that concern either tree, without following symbolic links. Throws
// std::filesystem::filesystem_error.
Inventory take_inventory(const std::filesystem::path& folder, const FileTree& written,
                         const FileTree& wanted);

}  // namespace hmic
