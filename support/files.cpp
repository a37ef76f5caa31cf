#include "support/files.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cerrno>
#include <fstream>
#include <random>
#include <system_error>

#include "support/error.hpp"
#include "support/posix.hpp"
#include "support/read_log.hpp"

namespace hmic {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void cannot_read(const fs::path& path, const std::string& reason) {
  throw FileError(fmt::format("cannot read '{}': {}", path.string(), reason),
                  "check the name, and that the file may be read");
}

[[noreturn]] void cannot_write(const fs::path& path, const std::string& reason) {
  throw FileError(fmt::format("cannot write '{}': {}", path.string(), reason),
                  "check that the folder may be written to and that the disk has room");
}

std::string last_system_error() { return std::generic_category().message(errno); }

Bytes read_bytes(const fs::path& path, std::size_t limit) {
  std::error_code error;
  const fs::file_status status = fs::status(path, error);
  if (error) cannot_read(path, error.message());
  if (fs::is_directory(status)) cannot_read(path, "it is a folder");
  if (!fs::is_regular_file(status)) cannot_read(path, "it is not an ordinary file");
  const std::uintmax_t size = fs::file_size(path, error);
  if (error) cannot_read(path, error.message());
  if (size > limit) {
    throw LimitError(
        fmt::format("'{}' has {} bytes; the limit is {} MiB", path.string(), size, limit >> 20U),
        "check that this is the file you meant");
  }
  std::ifstream stream(path, std::ios::binary);
  if (!stream) cannot_read(path, last_system_error());
  Bytes bytes(size);
  stream.read(reinterpret_cast<char*>(bytes.data()), static_cast<std::streamsize>(size));
  if (!stream) cannot_read(path, "it changed while being read");
  return bytes;
}

std::error_code write_with_folders(const fs::path& path, ByteView bytes) {
  std::error_code error;
  if (path.has_parent_path()) fs::create_directories(path.parent_path(), error);
  return error ? error : write_whole(path, bytes);
}

}  // namespace

Bytes read_file(const fs::path& path, std::size_t limit) {
  Bytes bytes = read_file_unlogged(path, limit);
  ReadLog::note_content(path, bytes);
  return bytes;
}

Bytes read_file_unlogged(const fs::path& path, std::size_t limit) {
  Bytes bytes;
  try {
    bytes = read_bytes(path, limit);
  } catch (const InputError&) {
    ReadLog::note_unreadable(path);
    throw;
  }
  if (!as_text(bytes).starts_with("version https://git-lfs.github.com/spec/")) return bytes;
  ReadLog::note_content(path, bytes);
  throw FileError(fmt::format("'{}' is only a Git LFS pointer", path.generic_string()),
                  "run 'git lfs pull'");
}

fs::file_status status_of(const fs::path& path) {
  std::error_code ignored;
  const fs::file_status status = fs::status(path.empty() ? "." : path, ignored);
  ReadLog::note_kind(path, status);
  return status;
}

std::vector<std::string> names_in(const fs::path& folder) {
  std::vector<std::string> names;
  std::error_code error;
  for (fs::directory_iterator entry(folder.empty() ? "." : folder, error), end;
       !error && entry != end; entry.increment(error)) {
    names.push_back(entry->path().filename().string());
  }
  std::ranges::sort(names);
  ReadLog::note_listing(folder, names);
  return names;
}

fs::path real_path_of(const fs::path& path) {
  std::error_code ignored;
  fs::path real = fs::weakly_canonical(fs::absolute(path.empty() ? "." : path, ignored), ignored);
  ReadLog::note_digest(ReadLog::Aspect::real_path, path, real.string());
  return real;
}

Bytes read_file_part(const fs::path& path, std::uintmax_t offset, std::size_t length) {
  std::ifstream stream(path, std::ios::binary);
  if (!stream) cannot_read(path, last_system_error());
  Bytes bytes(length);
  stream.seekg(static_cast<std::streamoff>(offset));
  stream.read(reinterpret_cast<char*>(bytes.data()), static_cast<std::streamsize>(length));
  if (stream.bad()) cannot_read(path, last_system_error());
  bytes.resize(stream.gcount());
  return bytes;
}

std::optional<Bytes> read_own_file(const fs::path& path) {
  // An entry that the cache lacks is too common for the cost of an exception.
  if (std::error_code ignored; !fs::exists(path, ignored)) return std::nullopt;
  try {
    return read_bytes(path, kMaxFileBytes);
  } catch (const InputError&) {
    return std::nullopt;
  }
}

void write_file(const fs::path& path, ByteView bytes) {
  if (const std::error_code error = write_with_folders(path, bytes))
    cannot_write(path, error.message());
}

FileError folder_error(const fs::path& folder, const fs::filesystem_error& error) {
  return {fmt::format("cannot write to '{}': {}", folder.generic_string(), error.code().message()),
          "check that it is a folder that may be written to, and that the disk has room"};
}

bool file_holds(const fs::path& path, ByteView bytes) {
  std::error_code error;
  if (fs::file_size(path, error) != bytes.size()) return false;
  const std::optional<Bytes> held = read_own_file(path);
  return held && as_text(*held) == as_text(bytes);
}

void replace_file(const fs::path& path, ByteView bytes, std::uintmax_t zeros) {
  std::error_code error;
  const fs::file_status status = fs::status(path, error);
  if (fs::is_directory(status)) cannot_write(path, "it is a folder");
  // Renaming over a device or a pipe would destroy it.
  if (fs::is_other(status)) cannot_write(path, "it is not an ordinary file");
  if (zeros == 0 && file_holds(path, bytes)) return;

  const fs::path draft = path.parent_path() / fmt::format(".hmic-{:08x}", std::random_device{}());
  error = write_with_folders(draft, bytes);
  if (!error && zeros > 0) fs::resize_file(draft, bytes.size() + zeros, error);
  if (!error) fs::rename(draft, path, error);
  if (!error) return;
  const std::string reason = error.message();
  fs::remove(draft, error);
  cannot_write(path, reason);
}

}  // namespace hmic
