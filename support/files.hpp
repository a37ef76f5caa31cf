#pragma once

#include <cstddef>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "support/bytes.hpp"

namespace hmic {

inline constexpr std::size_t kMaxFileBytes = std::size_t{256} << 20U;

// What these four find goes into the ReadLog.
//
// Throws FileError, or LimitError for a file of more than `limit` bytes.
Bytes read_file(const std::filesystem::path& path, std::size_t limit = kMaxFileBytes);
// Follows links, and is silent about errors.
std::filesystem::file_status status_of(const std::filesystem::path& path);
// In byte order; none if the folder cannot be read.
std::vector<std::string> names_in(const std::filesystem::path& folder);
// Absolute, and with no link in it.
std::filesystem::path real_path_of(const std::filesystem::path& path);

// As read_file, for a caller that logs what it makes of the content.
Bytes read_file_unlogged(const std::filesystem::path& path, std::size_t limit = kMaxFileBytes);

// For a file that hmic wrote, and that is therefore no input. Nothing if it cannot be read.
std::optional<Bytes> read_own_file(const std::filesystem::path& path);

// Creates missing folders. Throws FileError.
void write_file(const std::filesystem::path& path, ByteView bytes);

// False too if the file cannot be read.
bool file_holds(const std::filesystem::path& path, ByteView bytes);

// As write_file, but a reader sees the old content or the new, never a part. A file that already
// has this content is left untouched.
void replace_file(const std::filesystem::path& path, ByteView bytes);

}  // namespace hmic
