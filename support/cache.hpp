#pragma once

#include <atomic>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "support/bytes.hpp"
#include "support/posix.hpp"

namespace hmic {

// What was costly to make, kept between runs. A key spells out all that the bytes depend on but the
// program itself. It never fails: an entry that is damaged, or cannot be written, is only made
// again. Until it is opened it keeps nothing. Any thread may use it.
class Cache {
 public:
  static constexpr std::uintmax_t kUsualRoom = std::uintmax_t{256} << 20U;

  // Waits until no other Cache has the folder open.
  void open(const std::filesystem::path& folder, std::uintmax_t room = kUsualRoom);
  // Deletes the oldest entries that exceed the room, and lets the next one in.
  void close();
  bool is_open() const { return lock_.has_value(); }

  std::optional<Bytes> load(std::string_view key) const;
  void store(std::string_view key, ByteView bytes) const;
  Bytes fetch(std::string_view key, const std::function<Bytes()>& make) const;

 private:
  std::string name_of(std::string_view key) const;
  void trim() const;

  std::filesystem::path folder_;
  std::uintmax_t room_ = 0;
  std::string program_;
  std::optional<FolderLock> lock_;
  mutable std::atomic<bool> has_grown_ = false;
};

}  // namespace hmic
