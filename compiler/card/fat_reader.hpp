#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "support/bytes.hpp"

namespace hmic::card {

inline constexpr std::string_view kCopyAgain = "copy the image again, or read all of the card";

// Gives bytes of an image; fewer past its end.
using ReadAt = std::function<Bytes(std::uint64_t offset, std::size_t length)>;

// What a FAT boot sector says. Offsets are bytes from that sector.
struct Volume {
  // Nothing if it is no such sector.
  static std::optional<Volume> of(ByteView boot_sector);

  std::uint64_t end() const { return data_at + std::uint64_t{clusters} * cluster_bytes; }

  int bits = 32;  // Or 12, or 16.
  std::uint32_t sector_bytes = 0;
  std::uint32_t cluster_bytes = 0;
  std::uint32_t clusters = 0;
  std::uint32_t root = 0;
  std::uint64_t table_at = 0;
  std::uint64_t data_at = 0;
};

struct Entry {
  std::string name;  // As it is stored: not to be trusted as a path.
  bool is_folder = false;
  std::uint32_t cluster = 0;
  std::uint32_t size = 0;
};

// Reads FAT32. Both functions throw InputError if the image is damaged or cut off.
class FatReader {
 public:
  // `start` is the offset of the boot sector.
  FatReader(ReadAt read, std::uint64_t start, const Volume& volume);

  std::vector<Entry> list(std::uint32_t folder);
  Bytes content_of(const Entry& file);

 private:
  Bytes read_whole(std::uint64_t offset, std::size_t length) const;
  std::uint32_t next_of(std::uint32_t cluster);
  Bytes read_chain(std::uint32_t cluster, std::size_t most_bytes);

  ReadAt read_;
  std::uint64_t start_;
  Volume volume_;
  std::vector<bool> was_read_;  // No cluster is read twice, so no loop or shared chain costs more.
  std::uint64_t links_at_ = 0;
  Bytes links_;  // The sector of the table that was read last.
};

}  // namespace hmic::card
