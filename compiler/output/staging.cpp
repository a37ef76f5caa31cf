#include "compiler/output/staging.hpp"

#include <algorithm>
#include <exception>
#include <system_error>
#include <utility>

#include "support/error.hpp"
#include "support/files.hpp"

namespace hmic {
namespace {

namespace fs = std::filesystem;

// None of these follows a symbolic link.
bool is_present(const fs::path& path) { return fs::exists(fs::symlink_status(path)); }
bool is_file(const fs::path& path) { return fs::is_regular_file(fs::symlink_status(path)); }
bool is_folder(const fs::path& path) { return fs::is_directory(fs::symlink_status(path)); }

std::vector<fs::path> list(const fs::path& folder) { return {fs::directory_iterator(folder), {}}; }

// Unlike fs::remove_all, this is not stopped by a read-only folder.
void remove_tree(const fs::path& path) {
  if (is_folder(path)) {
    std::error_code ignored;
    fs::permissions(path, fs::perms::owner_all, fs::perm_options::add, ignored);
    for (const fs::path& inner : list(path)) remove_tree(inner);
  }
  if (is_present(path)) fs::remove(path);
}

// FAT has no permissions to copy.
void copy_permissions(const fs::path& from, const fs::path& to) {
  std::error_code ignored;
  fs::permissions(to, fs::status(from).permissions(), ignored);
}

fs::path name_beside(const fs::path& folder) {
  const fs::path real = fs::canonical(folder);
  return real.parent_path() / ("." + real.filename().string() + std::string(kStagingName));
}

}  // namespace

Staging::Staging(fs::path folder, Disk disk)
    : folder_(std::move(folder)),
      root_(folder_ / kStagingName),
      new_(root_ / "new"),
      old_(root_ / "old"),
      journal_(root_ / "journal"),
      beside_(name_beside(folder_)),
      disk_(std::move(disk)) {
  clear();
}

Staging::~Staging() { try_clearing(); }

void Staging::try_clearing() const {
  try {
    clear();
  } catch (const std::exception&) {
    // The next build tries again, and reports it if it fails too.
  }
}

// Leaves nothing but a journal that is still needed.
void Staging::clear() const {
  if (std::error_code unreadable; fs::exists(beside_, unreadable)) remove_tree(beside_);
  if (!is_folder(root_) || !is_file(journal_)) {
    remove_tree(root_);
    return;
  }
  if (is_folder(old_)) {
    for (const fs::path& moved : list(old_)) {
      const fs::path home = folder_ / moved.filename();
      if (!is_present(home)) disk_.rename(moved, home);
    }
  }
  for (const fs::path& path : list(root_)) {
    if (path != journal_) remove_tree(path);
  }
}

Names Staging::unlisted_files() const {
  if (!is_file(journal_)) return {};
  Names names;
  std::string name;
  for (const std::uint8_t byte : read_own_file(journal_).value_or(Bytes())) {
    if (byte == 0) {
      names.insert(std::exchange(name, {}));
    } else {
      name += static_cast<char>(byte);
    }
  }
  return names;
}

void Staging::add(std::string_view name, ByteView bytes) const {
  try {
    write_file(new_ / name, bytes);
  } catch (const FileError& error) {
    // The user knows the file by its final name.
    std::string message = error.what();
    const std::size_t at = message.find(new_.string());
    if (at != std::string::npos) message.replace(at, new_.string().size(), root_.parent_path());
    throw FileError(message, error.cure());
  }
}

void Staging::keep(std::string_view name) const {
  const fs::path staged = new_ / name;
  fs::create_directories(staged.parent_path());
  duplicate(folder_ / name, staged);
}

void Staging::duplicate(const fs::path& from, const fs::path& to) const {
  if (is_folder(from)) {
    fs::create_directory(to);
    for (const fs::path& inner : list(from)) duplicate(inner, to / inner.filename());
  } else if (disk_.link(from, to)) {
    return;
  } else if (fs::is_symlink(from)) {
    fs::copy_symlink(from, to);
    return;
  } else {
    fs::copy_file(from, to);
  }
  std::error_code ignored;
  fs::last_write_time(to, fs::last_write_time(from), ignored);
  copy_permissions(from, to);
}

void Staging::commit(const Names& removed, const Names& replaced,
                     const Names& files_of_both_builds) {
  const bool had_journal = is_file(journal_);
  if (!removed.empty() || !replaced.empty()) {
    std::string journal;
    for (const std::string& name : files_of_both_builds) journal += name + '\0';
    fs::create_directories(old_);
    replace_file(journal_, as_bytes(journal));
  }
  // To make, no output may be older than hmic.lock, which was written after it was staged.
  std::error_code ignored;
  for (const std::string& name : replaced) {
    if (is_file(new_ / name))
      fs::last_write_time(new_ / name, fs::last_write_time(journal_), ignored);
  }
  try {
    const bool takes_steps = removed.size() + replaced.size() > 1;
    if (!takes_steps || !holds_only(files_of_both_builds) || !exchange_whole(removed, replaced))
      commit_one_by_one(removed, replaced);
  } catch (const fs::filesystem_error&) {
    if (roll_back() && !had_journal) fs::remove(journal_, ignored);
    throw;
  }
  fs::remove(journal_, ignored);
  try_clearing();
}

// A folder with anything else in it, or in which the build was started, must stay the one it is.
bool Staging::holds_only(const Names& files) const {
  const FileTree tree(files);
  const fs::path to_here = fs::current_path().lexically_relative(fs::canonical(folder_));
  return *to_here.begin() == ".." && std::ranges::all_of(list(folder_), [&](const fs::path& path) {
    const std::string name = path.filename().string();
    return path == root_ || tree.has_file(name) || tree.has_folder(name);
  });
}

// False, with no visible change, for a mount point, below a read-only folder, and on FAT.
bool Staging::exchange_whole(const Names& removed, const Names& replaced) {
  std::error_code error;
  fs::rename(new_, beside_, error);
  if (error) return false;
  for (const fs::path& path : list(folder_)) {
    const std::string top = path.filename().string();
    if (replaced.contains(top) && is_folder(path)) copy_permissions(path, beside_ / top);
    if (path != root_ && !removed.contains(top) && !replaced.contains(top))
      duplicate(path, beside_ / top);
  }
  copy_permissions(folder_, beside_);
  successor_lock_.emplace(beside_);
  if (disk_.exchange(beside_, fs::canonical(folder_))) return true;
  fs::rename(beside_, new_);
  return false;
}

// Removals come first: on FAT they may free a name that differs only in case. The manifest comes
// last, so whoever sees a new one sees all that it lists.
void Staging::commit_one_by_one(const Names& removed, const Names& replaced) {
  for (const std::string& top : removed) remove(top);
  for (const std::string& top : replaced) {
    if (top != kManifestName) replace(top);
  }
  if (replaced.contains(kManifestName)) replace(std::string(kManifestName));
}

void Staging::remove(const std::string& top) {
  if (is_present(folder_ / top)) move(folder_ / top, old_ / top);
}

void Staging::replace(const std::string& top) {
  const fs::path present = folder_ / top;
  const fs::path next = new_ / top;
  const fs::path saved = old_ / top;
  if (is_folder(present) && is_folder(next)) copy_permissions(present, next);

  if (!is_present(present)) {
    move(next, present);
  } else if (disk_.exchange(next, present)) {
    undo_.push_back({.from = next, .to = present, .exchange = true});
  } else if (is_file(present) && is_file(next)) {
    fs::create_directories(saved.parent_path());
    duplicate(present, saved);
    disk_.rename(next, present);
    undo_.push_back({.from = saved, .to = present});
  } else {
    move(present, saved);
    move(next, present);
  }
}

void Staging::move(const fs::path& from, const fs::path& to) {
  disk_.rename(from, to);
  undo_.push_back({.from = to, .to = from});
}

bool Staging::roll_back() {
  try {
    for (; !undo_.empty(); undo_.pop_back()) {
      const Step& step = undo_.back();
      if (!step.exchange) {
        disk_.rename(step.from, step.to);
      } else if (!disk_.exchange(step.from, step.to)) {
        return false;
      }
    }
  } catch (const fs::filesystem_error&) {
    return false;
  }
  return true;
}

// The draft has the name of the Staging, so the next one clears it away after a kill.
void replace_alone(const fs::path& folder, std::string_view name, ByteView bytes) {
  const fs::path draft = folder / kStagingName;
  write_file(draft, bytes);
  // Renaming over a file makes ext4 write the new one out first.
  if (!exchange_paths(draft, folder / name)) fs::rename(draft, folder / name);
  fs::remove(draft);
}

}  // namespace hmic
