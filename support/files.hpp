#pragma once

#include <cstddef>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "support/bytes.hpp"
#include "support/error.hpp"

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

// Of a file of any size; fewer bytes, or none, past its end. Throws FileError.
Bytes read_file_part(const std::filesystem::path& path, std::uintmax_t offset, std::size_t length);

// For a file that hmic wrote, and that is therefore no input. Nothing if it cannot be read.
std::optional<Bytes> read_own_file(const std::filesystem::path& path);

// Creates missing folders. Throws FileError.
void write_file(const std::filesystem::path& path, ByteView bytes);

// What a failure of the standard library means for one who writes into `folder`.
FileError folder_error(const std::filesystem::path& folder,
                       const std::filesystem::filesystem_error& error);

// False too if the file cannot be read.
bool file_holds(const std::filesystem::path& path, ByteView bytes);

// As write_file, but a reader sees the old content or the new, never a part. A file that already
// has this content is left untouched. The zeros that follow `bytes` need take no room on the disk.
void replace_file(const std::filesystem::path& path, ByteView bytes, std::uintmax_t zeros = 0);

}  // namespace hmic
