#include "compiler/output/fresh_folder.hpp"

#include <system_error>
#include <vector>

#include "compiler/output/inventory.hpp"
#include "compiler/output/output_folder.hpp"
#include "support/files.hpp"

namespace hmic {
namespace {

namespace fs = std::filesystem;

FileError cannot_write(const fs::path& folder, const fs::filesystem_error& error) {
  return {fmt::format("cannot write to '{}': {}", folder.generic_string(), error.code().message()),
          "choose another folder with '-o'"};
}

}  // namespace

FreshFolder::FreshFolder(fs::path folder, bool force)
    : folder_(std::move(folder)), draft_(folder_ / ".hmic-import") {
  try {
    lock_.emplace(folder_);
    fs::remove_all(draft_);  // Left by a run that was killed.
    if (force || fs::is_empty(folder_)) return;
  } catch (const fs::filesystem_error& error) {
    throw cannot_write(folder_, error);
  }
  throw FileError(fmt::format("'{}' is not empty", folder_.generic_string()),
                  "name a new folder, or add '--force' to overwrite files of the same names");
}

FreshFolder::~FreshFolder() {
  std::error_code ignored;
  fs::remove_all(draft_, ignored);
}

void FreshFolder::write(const std::string& name, ByteView bytes) { write_file(claim(name), bytes); }

void FreshFolder::write_unless_present(const std::string& name, ByteView bytes) {
  if (std::error_code absent; !fs::exists(fs::symlink_status(folder_ / name, absent)))
    write(name, bytes);
}

void FreshFolder::write(std::span<const OutputFile> files, Workers& workers, Diagnostics& out) {
  std::vector<OutputFile> writers(files.begin(), files.end());
  for (OutputFile& file : writers) {
    file.make = [make = file.make, path = claim(file.name)](Workers& inner) {
      write_file(path, make(inner));
      return Bytes();
    };
  }
  try_making(writers, workers, out);
}

fs::path FreshFolder::claim(const std::string& name) {
  if (!stays_inside(name)) {
    throw FileError(fmt::format("'{}' cannot be the name of a file in the project", name),
                    "rename it in the folder that you import");
  }
  names_.insert(name);
  return draft_ / name;
}

void FreshFolder::commit() {
  try {
    for (const std::string& name : names_) fs::create_directories((folder_ / name).parent_path());
    for (const std::string& name : names_) fs::rename(draft_ / name, folder_ / name);
  } catch (const fs::filesystem_error& error) {
    throw cannot_write(folder_, error);
  }
}

}  // namespace hmic
