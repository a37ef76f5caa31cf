#include "simulator/preview_folder.hpp"

#include <map>
#include <set>

#include "support/files.hpp"

namespace hmic::sim {
namespace {

namespace fs = std::filesystem;

using Files = std::map<std::string, ByteView>;

// Anyone may have edited the list, so its names are only compared with those that are there.
std::set<std::string> earlier_files(const fs::path& folder) {
  const fs::path index = folder / kGalleryName;
  if (!fs::is_regular_file(fs::symlink_status(index))) return {};
  const auto listed = pictures_listed_in(as_text(read_file(index, fs::file_size(index))));
  if (!listed) return {};
  std::set<std::string> found = {std::string(kGalleryName)};
  for (const fs::directory_entry& entry : fs::directory_iterator(folder)) {
    const std::string name = entry.path().filename().string();
    if (fs::is_regular_file(entry.symlink_status()) && std::ranges::count(*listed, name) > 0)
      found.insert(name);
  }
  return found;
}

bool has_room(const fs::path& folder, const Files& wanted, const std::set<std::string>& ours,
              Diagnostics& out) {
  bool free = true;
  for (const auto& [name, bytes] : wanted) {
    const fs::path path = folder / name;
    const fs::file_status status = fs::symlink_status(path);
    if (ours.contains(name) || !fs::exists(status)) continue;
    if (fs::is_regular_file(status) && file_holds(path, bytes)) continue;
    out.report(Rule::write_failed, {}, "'{}' is in the way, and is not from an earlier preview",
               path.generic_string())
        .help("move it away, or choose another folder with '-o'");
    free = false;
  }
  return free;
}

bool update(const Gallery& gallery, const fs::path& folder, Compilation& compilation) {
  const std::string html = gallery_html(gallery);
  Files wanted = {{std::string(kGalleryName), as_bytes(html)}};
  for (const GalleryPage& page : gallery.pages) wanted.emplace(page.file_name(), page.png);
  const std::set<std::string> ours = earlier_files(folder);
  if (!has_room(folder, wanted, ours, compilation.diagnostics)) return false;

  // In this order, the gallery lists all of our pictures whenever the run is killed.
  fs::create_directories(folder);
  for (const std::string& name : ours) {
    if (!wanted.contains(name)) fs::remove(folder / name);
  }
  replace_file(folder / kGalleryName, as_bytes(html));
  for (const GalleryPage& page : gallery.pages) replace_file(folder / page.file_name(), page.png);
  return true;
}

}  // namespace

bool write_preview(const Gallery& gallery, const fs::path& folder, Compilation& compilation) {
  Diagnostics& out = compilation.diagnostics;
  try {
    return update(gallery, folder, compilation);
  } catch (const InputError& error) {
    out.report(Rule::write_failed, {}, error);
  } catch (const fs::filesystem_error& error) {
    out.report(Rule::write_failed, {}, folder_error(folder, error));
  }
  return false;
}

}  // namespace hmic::sim
