#include "compiler/output/inventory.hpp"

#include <nlohmann/json.hpp>

#include <utility>

#include "support/files.hpp"
#include "support/spelling.hpp"

namespace hmic {
namespace {

namespace fs = std::filesystem;

Found identify(std::string_view name, fs::file_status status, const FileTree& written,
               const FileTree& wanted) {
  if (fs::is_regular_file(status)) {
    return written.has_file(name) ? Found::our_file : Found::foreign_file;
  }
  const bool known = written.has_folder(name) || wanted.has_folder(name);
  return fs::is_directory(status) && known ? Found::our_folder : Found::foreign_other;
}

}  // namespace

std::string_view top_of(std::string_view name) { return name.substr(0, name.find('/')); }

bool stays_inside(std::string_view name) {
  constexpr std::string_view kNeverInNames("\\:\0", 3);
  const std::string parts = '/' + std::string(name) + '/';
  const auto has = [&](std::string_view text) { return parts.find(text) != std::string::npos; };
  return name.find_first_of(kNeverInNames) == std::string_view::npos && !has("//") && !has("/./") &&
         !has("/../");
}

FileTree::FileTree(Names files) : files_(std::move(files)) {
  // No path is longer, and a damaged list must not cost the square of its length.
  constexpr std::size_t kLongestPath = 4096;
  for (const std::string& name : files_) {
    in_lower_case_.insert(to_lower(name));
    for (auto end = name.find('/'); end < kLongestPath; end = name.find('/', end + 1)) {
      folders_.insert(name.substr(0, end));
    }
  }
  for (const std::string& name : folders_) in_lower_case_.insert(to_lower(name));
}

bool FileTree::is_blocked_by(std::string_view name) const {
  if (in_lower_case_.contains(to_lower(name))) return true;
  const std::size_t slash = name.rfind('/');
  if (slash == std::string_view::npos) return false;
  const std::string_view parent = name.substr(0, slash);
  return !has_folder(parent) && is_blocked_by(parent);
}

Names read_manifest(const fs::path& folder) {
  const fs::path path = folder / kManifestName;
  if (!fs::is_regular_file(fs::symlink_status(path))) return {};
  const nlohmann::json manifest = nlohmann::json::parse(read_own_file(path).value_or(Bytes()),
                                                        nullptr, /*allow_exceptions=*/false);
  const auto list = manifest.find("files");
  if (list == manifest.end() || !list->is_array()) return {};
  Names names;
  for (const nlohmann::json& name : *list) {
    if (name.is_string()) names.insert(name.get<std::string>());
  }
  return names;
}

Inventory take_inventory(const fs::path& folder, const FileTree& written, const FileTree& wanted) {
  Inventory inventory;
  std::vector<std::string> pending = {""};
  while (!pending.empty()) {
    const std::string prefix = std::move(pending.back());
    pending.pop_back();
    for (const fs::directory_entry& entry : fs::directory_iterator(folder / prefix)) {
      const std::string name = prefix + entry.path().filename().string();
      if (prefix.empty() && !written.is_blocked_by(name) && !wanted.is_blocked_by(name)) continue;
      const Found found = identify(name, entry.symlink_status(), written, wanted);
      inventory.emplace(name, found);
      if (found == Found::our_folder) pending.push_back(name + '/');
    }
  }
  return inventory;
}

}  // namespace hmic
