// An entry is a file named by its key's digest. It holds the bytes, that name again, and a digest
// of both, so one that is cut off, changed or renamed is never taken.
#include "support/cache.hpp"

#include <algorithm>
#include <system_error>
#include <tuple>
#include <vector>

#include "support/digest.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/posix_identity.hpp"

namespace hmic {
namespace {

namespace fs = std::filesystem;

bool is_entry_name(std::string_view name) {
  return name.size() == kDigestLength &&
         name.find_first_not_of("0123456789abcdef") == std::string_view::npos;
}

}  // namespace

void Cache::open(const fs::path& folder, std::uintmax_t room) {
  folder_ = folder;
  room_ = room;
  program_ = program_identity();
  try {
    if (!program_.empty()) lock_.emplace(folder);
  } catch (const fs::filesystem_error&) {
    lock_.reset();  // Its parent is read-only.
  }
}

void Cache::close() {
  if (has_grown_.exchange(false)) trim();
  lock_.reset();
}

std::string Cache::name_of(std::string_view key) const {
  return digest_of(program_ + std::string(key));
}

std::optional<Bytes> Cache::load(std::string_view key) const {
  if (!is_open()) return std::nullopt;
  const std::string name = name_of(key);
  std::optional<Bytes> entry = read_own_file(folder_ / name);
  if (!entry || entry->size() < 2 * kDigestLength) return std::nullopt;
  const ByteView sealed = ByteView(*entry).first(entry->size() - kDigestLength);
  if (!as_text(*entry).ends_with(name + digest_of(sealed))) return std::nullopt;
  entry->resize(sealed.size() - kDigestLength);
  return entry;
}

void Cache::store(std::string_view key, ByteView bytes) const {
  if (!is_open()) return;
  const std::string name = name_of(key);
  Bytes entry;
  entry.reserve(bytes.size() + 2 * kDigestLength);
  append(entry, bytes);
  append(entry, as_bytes(name));
  append(entry, as_bytes(digest_of(entry)));
  std::error_code ignored;
  if (!fs::remove(folder_ / name, ignored)) has_grown_ = true;
  try {
    write_file(folder_ / name, entry);
  } catch (const FileError&) {
    fs::remove(folder_ / name, ignored);  // On a full disk, the output needs the room more.
  }
}

Bytes Cache::fetch(std::string_view key, const std::function<Bytes()>& make) const {
  if (std::optional<Bytes> kept = load(key)) return std::move(*kept);
  Bytes made = make();
  store(key, made);
  return made;
}

void Cache::trim() const {
  std::vector<std::tuple<fs::file_time_type, std::uintmax_t, fs::path>> entries;
  std::error_code error;
  for (fs::directory_iterator entry(folder_, error), end; !error && entry != end;
       entry.increment(error)) {
    std::error_code ignored;
    if (is_entry_name(entry->path().filename().string()) && entry->is_regular_file(ignored)) {
      entries.emplace_back(entry->last_write_time(ignored), entry->file_size(ignored), *entry);
    }
  }
  std::ranges::sort(entries, std::greater());
  std::uintmax_t used = 0;
  for (const auto& [written, size, path] : entries) {
    used += size;
    if (used > room_) fs::remove(path, error);
  }
}

}  // namespace hmic
