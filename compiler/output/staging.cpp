#include "compiler/output/staging.hpp"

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

}  // namespace

Staging::Staging(fs::path folder, Disk disk)
    : folder_(std::move(folder)),
      root_(folder_ / kStagingName),
      new_(root_ / "new"),
      old_(root_ / "old"),
      journal_(root_ / "journal"),
      disk_(std::move(disk)) {
  clear();
}

Staging::~Staging() {
  try {
    clear();
  } catch (const std::exception&) {
    // The next build tries again, and reports it if it fails too.
  }
}

// Leaves nothing but a journal that is still needed.
void Staging::clear() const {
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
  std::error_code ignored;
  try {
    // Removals come first: on FAT they may free a name that differs only in case. The manifest
    // comes last, so whoever sees a new one sees all that it lists.
    for (const std::string& top : removed) remove(top);
    for (const std::string& top : replaced) {
      if (top != kManifestName) replace(top);
    }
    if (replaced.contains(kManifestName)) replace(std::string(kManifestName));
  } catch (const fs::filesystem_error&) {
    if (roll_back() && !had_journal) fs::remove(journal_, ignored);
    throw;
  }
  fs::remove(journal_, ignored);
}

void Staging::remove(const std::string& top) {
  if (is_present(folder_ / top)) move(folder_ / top, old_ / top);
}

void Staging::replace(const std::string& top) {
  const fs::path present = folder_ / top;
  const fs::path next = new_ / top;
  const fs::path saved = old_ / top;
  if (is_folder(present) && is_folder(next)) copy_permissions(present, next);
  // To make, it must not be older than hmic.lock, which was written after it was staged.
  if (std::error_code ignored; is_file(next))
    fs::last_write_time(next, fs::last_write_time(journal_), ignored);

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
