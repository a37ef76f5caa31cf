// A panel looks only into DWIN_SET, in the card's root. People keep that folder under other names,
// and unpack archives into a second one of the same name.
#include <algorithm>
#include <system_error>

#include "compiler/dwin/card.hpp"
#include "compiler/folder/reading.hpp"
#include "compiler/project/project_folder.hpp"
#include "support/read_log.hpp"
#include "support/spelling.hpp"

namespace hmic {
namespace folder {
namespace {

namespace fs = std::filesystem;

bool is_card_name(std::string_view name) { return to_upper(name) == dwin::kCardFolder; }

std::string own_name(const fs::path& folder) {
  std::error_code ignored;
  const fs::path whole = fs::absolute(folder, ignored).lexically_normal();
  return (whole.has_filename() ? whole : whole.parent_path()).filename().string();
}

const FolderEntry* find_folder(const std::vector<FolderEntry>& entries,
                               bool (*has_name)(std::string_view)) {
  const auto found = std::ranges::find_if(entries, [&](const FolderEntry& entry) {
    return entry.role == Role::folder && has_name(entry.file_name);
  });
  return found == entries.end() ? nullptr : &*found;
}

// A folder of numbered PNGs is more likely somebody's artwork.
bool has_card_files(const std::vector<FolderEntry>& entries) {
  return std::ranges::any_of(entries, [](const FolderEntry& entry) {
    return entry.role == Role::page ? entry.extension == ".bmp" : entry.is_loaded();
  });
}

// The sub-folder that is meant in place of `folder`, if any.
std::optional<fs::path> step_inside(const fs::path& folder, Reading& reading) {
  const std::vector<FolderEntry> entries = list_folder(folder);
  const bool is_card = is_card_name(own_name(folder));
  const FolderEntry* inner = find_folder(entries, is_card_name);
  if (inner != nullptr && !is_card) return inner->path;
  if (has_card_files(entries)) return std::nullopt;
  if (inner == nullptr) inner = find_folder(entries, resembles_card_name);
  if (inner == nullptr) return std::nullopt;

  const Place place = reading.place(inner->path);
  if (is_card) {
    reading.out
        .report(Rule::folder_layout, place, "the panel does not look into a folder inside DWIN_SET")
        .help("move the files up into the outer folder")
        .at_most(reading.ceiling());
  } else {
    reading.out.report(Rule::folder_layout, place, "the panel looks only for a folder DWIN_SET")
        .help("rename it")
        .at_most(reading.ceiling());
  }
  return inner->path;
}

}  // namespace

fs::path find_card_folder(const fs::path& path, Reading& reading) {
  constexpr int kDeepest = 4;  // A link may lead in a circle.
  fs::path folder = path;
  for (int depth = 0; depth < kDeepest; ++depth) {
    const std::optional<fs::path> inner = step_inside(folder, reading);
    if (!inner) break;
    folder = *inner;
  }
  if (folder == path && !is_card_name(own_name(path)) && !reading.options.importing) {
    reading.out
        .report(Rule::folder_layout, reading.place(path), "this folder is not named DWIN_SET")
        .help("give it that name on the card")
        .at_most(Severity::note);
  }
  return folder;
}

}  // namespace folder

std::filesystem::path card_folder_in(const std::filesystem::path& path) {
  const std::vector<folder::FolderEntry> entries = folder::list_folder(path);
  const folder::FolderEntry* inner = folder::find_folder(entries, folder::is_card_name);
  return inner != nullptr ? inner->path : path;
}

void note_built_folder(const std::filesystem::path& path) {
  names_in(path);
  if (!is_built_folder(path)) return;
  const std::filesystem::path card = card_folder_in(path);
  for (const std::string& name : names_in(card)) ReadLog::note_file(card / name);
}

bool is_built_folder(const std::filesystem::path& path) {
  using namespace folder;
  std::error_code ignored;
  if (!fs::is_directory(path, ignored)) return false;
  if (fs::exists(fs::symlink_status(path / kProjectFileName, ignored))) return false;
  if (resembles_card_name(own_name(path))) return true;
  try {
    const std::vector<FolderEntry> entries = list_folder(path);
    return has_card_files(entries) || find_folder(entries, resembles_card_name) != nullptr;
  } catch (const FileError&) {
    return false;  // Reading it as a project reports it.
  }
}

}  // namespace hmic
