#include "compiler/build/update.hpp"

#include <fmt/core.h>

#include <map>

#include "compiler/folder/listing.hpp"
#include "compiler/folder/read_folder.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/spelling.hpp"

namespace hmic {
namespace {

namespace fs = std::filesystem;

// A panel goes by a file's number and extension, so a page that is renamed need not be loaded
// again.
std::string destination_of(const folder::FolderEntry& entry) {
  if (!entry.number) return to_lower(entry.file_name);
  return fmt::format("{}{}", *entry.number, entry.extension);
}

// Where two files had one destination there is no telling which the panel kept, so the path is
// empty.
std::map<std::string, fs::path> files_by_destination(const fs::path& old) {
  if (!is_built_folder(old)) {
    throw InputError(fmt::format("'{}' is not a built folder", old.generic_string()),
                     "give '--since' the DWIN_SET that the panel was last loaded from");
  }
  std::map<std::string, fs::path> files;
  for (const folder::FolderEntry& entry : folder::list_folder(card_folder_in(old))) {
    const auto [file, is_first] = files.try_emplace(destination_of(entry), entry.path);
    if (!is_first) file->second.clear();
  }
  return files;
}

}  // namespace

std::vector<OutputFile> update_files(std::span<const OutputFile> files,
                                     std::string_view card_folder, const fs::path& old,
                                     const std::function<Bytes(const OutputFile&)>& content_of,
                                     Workers& workers) {
  const std::map<std::string, fs::path> loaded = files_by_destination(old);
  const auto is_news = [&](const OutputFile& file) {
    const fs::path path = file.name;
    if (path.parent_path() != card_folder) return false;
    const auto before =
        loaded.find(destination_of(folder::describe_entry(path, path.filename().string())));
    try {
      return before == loaded.end() || !file_holds(before->second, content_of(file));
    } catch (const InputError&) {
      return false;  // Making it for the whole card reports it.
    }
  };
  std::vector<std::uint8_t> is_needed(files.size());
  workers.for_each(files.size(), [&](std::size_t i) { is_needed[i] = is_news(files[i]) ? 1 : 0; });

  std::vector<OutputFile> update;
  for (std::size_t i = 0; i < files.size(); ++i) {
    if (is_needed[i] == 0) continue;
    update.push_back(files[i]);
    update.back().name = fmt::format("{}/{}", kUpdateFolder, files[i].name);
  }
  return update;
}

void note_as_input(const fs::path& old, const fs::path& output) {
  const fs::path from_output = real_path_of(old).lexically_relative(real_path_of(output));
  if (from_output.empty() || *from_output.begin() == "..") note_built_folder(old);
}

}  // namespace hmic
