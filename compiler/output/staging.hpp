#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "compiler/output/disk.hpp"
#include "compiler/output/inventory.hpp"
#include "support/bytes.hpp"

namespace hmic {

inline constexpr std::string_view kStagingName = ".hmic-staging";

// The next output, put together beside the present one and then swapped in. It lives in a hidden
// folder of the output folder, since only that is sure to be on the same file system:
//
//   new/      complete replacements for top-level files and folders
//   old/      what they replaced, on a system that cannot exchange two names
//   journal   the files of both builds, for as long as hmi.json may be out of step
//
// Nothing visible changes before commit(). If the output folder holds nothing else, `new` then
// takes its place in one step. Otherwise each top-level name changes in one rename. On FAT a folder
// takes two; after a kill between them, the next Staging puts it back.
//
// The caller holds the folder's lock. Failures are FileError or std::filesystem::filesystem_error.
class Staging {
 public:
  // Clears up after a build that was killed.
  Staging(std::filesystem::path folder, Disk disk);
  Staging(const Staging&) = delete;
  Staging& operator=(const Staging&) = delete;
  ~Staging();

  // Files that a killed build may have written, which hmi.json need not list.
  Names unlisted_files() const;

  // May be called from several threads.
  void add(std::string_view name, ByteView bytes) const;
  // Takes a present file, link or whole folder over into the next output.
  void keep(std::string_view name) const;

  // Removes some top-level names and replaces others by what was staged under them; all or none.
  // A name further down will do for a file that replaces a file.
  void commit(const Names& removed, const Names& replaced, const Names& files_of_both_builds);

 private:
  struct Step {
    std::filesystem::path from;
    std::filesystem::path to;
    bool exchange = false;
  };

  bool holds_only(const Names& files) const;
  bool exchange_whole(const Names& removed, const Names& replaced);
  void commit_one_by_one(const Names& removed, const Names& replaced);
  void duplicate(const std::filesystem::path& from, const std::filesystem::path& to) const;
  void remove(const std::string& top);
  void replace(const std::string& top);
  void move(const std::filesystem::path& from, const std::filesystem::path& to);
  bool roll_back();
  void clear() const;
  void try_clearing() const;

  std::filesystem::path folder_;
  std::filesystem::path root_;
  std::filesystem::path new_;
  std::filesystem::path old_;
  std::filesystem::path journal_;
  std::filesystem::path beside_;  // Where `new` and the output folder pass each other.
  std::optional<FolderLock> successor_lock_;
  Disk disk_;
  std::vector<Step> undo_;
};

// Replaces one file of a folder that has no Staging. It is several times as quick, since removing
// the folders of a Staging takes longer than converting a picture.
void replace_alone(const std::filesystem::path& folder, std::string_view name, ByteView bytes);

}  // namespace hmic
