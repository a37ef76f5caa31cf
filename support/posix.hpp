#pragma once

#include <cstdio>
#include <filesystem>
#include <system_error>
#include <vector>

#include "support/bytes.hpp"

// What the standard library lacks. A port to another system replaces the implementation.
namespace hmic {

bool is_terminal(std::FILE* stream);

// Has the allocator keep freed memory for the next picture. Fresh memory from the system costs more
// than converting the picture does.
void keep_freed_memory();

// Creates or overwrites a file.
std::error_code write_whole(const std::filesystem::path& path, ByteView bytes);

// Swaps two files or folders in one step. False, with nothing changed, if the system cannot.
bool exchange_paths(const std::filesystem::path& first, const std::filesystem::path& second);

// Gives a file a second name, without following a symbolic link. False if the system cannot.
bool add_hard_link(const std::filesystem::path& existing, const std::filesystem::path& name);

// Holds a folder against other FolderLocks, in this process or another, without a lock file. A
// missing folder is created, and removed again at the end if it is still empty.
class FolderLock {
 public:
  // Waits for its turn. Throws std::filesystem::filesystem_error.
  explicit FolderLock(const std::filesystem::path& folder);
  FolderLock(const FolderLock&) = delete;
  FolderLock& operator=(const FolderLock&) = delete;
  ~FolderLock();

 private:
  void create(const std::filesystem::path& folder);
  bool acquire(const std::filesystem::path& folder);
  void release();

  int descriptor_ = -1;
  std::vector<std::filesystem::path> created_;  // Outermost first.
};

}  // namespace hmic
