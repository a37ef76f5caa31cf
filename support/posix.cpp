#include "support/posix.hpp"

#include <fcntl.h>
#if defined(__GLIBC__)
#include <malloc.h>
#endif
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>

namespace hmic {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void fail(const fs::path& path, int code) {
  throw fs::filesystem_error("cannot lock", path, std::error_code(code, std::generic_category()));
}

bool is_open_as(int descriptor, const fs::path& path) {
  struct stat opened {};
  struct stat named {};
  return fstat(descriptor, &opened) == 0 && stat(path.c_str(), &named) == 0 &&
         opened.st_dev == named.st_dev && opened.st_ino == named.st_ino;
}

}  // namespace

bool is_terminal(std::FILE* stream) { return isatty(fileno(stream)) == 1; }

void keep_freed_memory() {
#if defined(__GLIBC__)
  constexpr int kLargestKeptBlock = 32 << 20;
  mallopt(M_MMAP_THRESHOLD, kLargestKeptBlock);
  mallopt(M_TRIM_THRESHOLD, 2 * kLargestKeptBlock);
#endif
}

std::error_code write_whole(const fs::path& path, ByteView bytes) {
  const int file = open(path.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666);
  if (file < 0) return {errno, std::generic_category()};
#if defined(__linux__)
  // ext4 takes a third less time if it can find all the blocks at once. This is only a hint.
  constexpr std::ptrdiff_t kWorthReserving = 128 << 10;
  if (std::ssize(bytes) >= kWorthReserving)
    fallocate(file, FALLOC_FL_KEEP_SIZE, 0, std::ssize(bytes));
#endif
  int error = 0;
  while (!bytes.empty() && error == 0) {
    const ssize_t written = write(file, bytes.data(), bytes.size());
    if (written >= 0) bytes = bytes.subspan(written);
    if (written < 0 && errno != EINTR) error = errno;
  }
  if (close(file) != 0 && error == 0) error = errno;
  return {error, std::generic_category()};
}

bool exchange_paths([[maybe_unused]] const fs::path& first,
                    [[maybe_unused]] const fs::path& second) {
#if defined(RENAME_EXCHANGE)
  return renameat2(AT_FDCWD, first.c_str(), AT_FDCWD, second.c_str(), RENAME_EXCHANGE) == 0;
#else
  return false;
#endif
}

bool add_hard_link(const fs::path& existing, const fs::path& name) {
  return linkat(AT_FDCWD, existing.c_str(), AT_FDCWD, name.c_str(), 0) == 0;
}

FolderLock::FolderLock(const fs::path& folder) {
  // Each retry means that another holder removed the folder, so a few are plenty.
  constexpr int kAttempts = 100;
  try {
    for (int attempt = 0; attempt < kAttempts; ++attempt) {
      create(folder);
      if (acquire(folder)) return;
    }
    fail(folder, ENOENT);
  } catch (...) {
    release();
    throw;
  }
}

FolderLock::~FolderLock() { release(); }

void FolderLock::create(const fs::path& folder) {
  fs::path path;
  for (const fs::path& part : folder) {
    path /= part;
    if (!fs::exists(path) && fs::create_directory(path)) created_.push_back(path);
  }
}

bool FolderLock::acquire(const fs::path& folder) {
  descriptor_ = open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
  if (descriptor_ < 0) {
    if (errno != ENOENT) fail(folder, errno);
    return false;
  }
  // Some network file systems have no locks. Working without one beats not working.
  while (flock(descriptor_, LOCK_EX) != 0 && errno == EINTR) {
  }
  if (is_open_as(descriptor_, folder)) return true;
  close(descriptor_);
  descriptor_ = -1;
  return false;
}

void FolderLock::release() {
  for (; !created_.empty(); created_.pop_back()) rmdir(created_.back().c_str());
  if (descriptor_ >= 0) close(descriptor_);
}

}  // namespace hmic
