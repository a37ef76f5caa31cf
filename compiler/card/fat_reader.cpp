#include "compiler/card/fat_reader.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "compiler/card/fat.hpp"
#include "compiler/card/fat_names.hpp"
#include "support/error.hpp"
#include "support/spelling.hpp"

namespace hmic::card {
namespace {

constexpr std::uint32_t kFirstEndMark = 0x0FFFFFF8;
constexpr std::size_t kLongestFolder = 0x10000 * entry::kBytes;

InputError damage(std::string_view what) {
  return {"the file system is damaged: " + std::string(what),
          "format the card, or make the image again"};
}

std::string short_name_in_its_case(ByteView stored) {
  const auto part = [&](std::size_t first, std::size_t end, std::uint32_t lower) {
    const std::string_view text = as_text(stored.subspan(first, end - first));
    return (entry::kLetterCase.get(stored) & lower) != 0 ? to_lower(text) : std::string(text);
  };
  return spell_short_name(part(0, entry::kStemBytes, entry::kLowerStem) +
                          part(entry::kStemBytes, entry::kNameBytes, entry::kLowerExtension));
}

}  // namespace

std::optional<Volume> Volume::of(ByteView boot_sector) {
  const auto get = [&](const Slot& slot) -> std::uint64_t { return slot.get(boot_sector); };
  if (boot_sector.size() < kSectorBytes || (boot_sector[0] != 0xEB && boot_sector[0] != 0xE9))
    return std::nullopt;
  const std::uint64_t sector = get(boot::kBytesPerSector);
  const std::uint64_t per_cluster = get(boot::kSectorsPerCluster);
  if (!std::has_single_bit(sector) || sector < kSectorBytes || !std::has_single_bit(per_cluster) ||
      get(boot::kReservedSectors) == 0 || get(boot::kTables) == 0)
    return std::nullopt;

  const bool is_old = get(boot::kOldTableSectors) != 0;
  const std::uint64_t table = get(is_old ? boot::kOldTableSectors : boot::kTableSectors);
  const std::uint64_t end = get(get(boot::kOldSectors) != 0 ? boot::kOldSectors : boot::kSectors);
  const std::uint64_t data = get(boot::kReservedSectors) + get(boot::kTables) * table +
                             divide_up(get(boot::kOldRootEntries) * entry::kBytes, sector);
  if (data >= end) return std::nullopt;
  Volume volume = {.sector_bytes = static_cast<std::uint32_t>(sector),
                   .cluster_bytes = static_cast<std::uint32_t>(sector * per_cluster),
                   .clusters = static_cast<std::uint32_t>(
                       std::min<std::uint64_t>((end - data) / per_cluster, kEndOfChain)),
                   .root = boot::kRootCluster.get(boot_sector),
                   .table_at = get(boot::kReservedSectors) * sector,
                   .data_at = data * sector};
  if (is_old) volume.bits = volume.clusters < kFewestFat16Clusters ? 12 : 16;
  return volume;
}

FatReader::FatReader(ReadAt read, std::uint64_t start, const Volume& volume)
    : read_(std::move(read)), start_(start), volume_(volume), was_read_(volume.clusters) {}

Bytes FatReader::read_whole(std::uint64_t offset, std::size_t length) const {
  Bytes bytes = read_(start_ + offset, length);
  if (bytes.size() == length) return bytes;
  throw InputError("the image is cut off, and ends before its files do", std::string(kCopyAgain));
}

std::uint32_t FatReader::next_of(std::uint32_t cluster) {
  const std::uint64_t at = volume_.table_at + std::uint64_t{cluster} * kLinkBytes;
  if (at - at % kSectorBytes != links_at_) {
    links_ = read_whole(at - at % kSectorBytes, kSectorBytes);
    links_at_ = at - at % kSectorBytes;
  }
  return read_le(links_, at % kSectorBytes, kLinkBytes) & kEndOfChain;
}

Bytes FatReader::read_chain(std::uint32_t cluster, std::size_t most_bytes) {
  Bytes bytes;
  for (; cluster < kFirstEndMark && bytes.size() < most_bytes; cluster = next_of(cluster)) {
    const std::uint32_t index = cluster - kFirstCluster;
    if (index >= volume_.clusters) throw damage("a file leads to a cluster that does not exist");
    if (was_read_[index]) throw damage("a cluster is used twice");
    was_read_[index] = true;
    append(bytes, read_whole(volume_.data_at + std::uint64_t{index} * volume_.cluster_bytes,
                             volume_.cluster_bytes));
  }
  return bytes;
}

std::vector<Entry> FatReader::list(std::uint32_t folder) {
  const Bytes bytes = read_chain(folder, kLongestFolder);
  std::vector<Entry> entries;
  Bytes long_name;
  for (std::size_t at = 0; at < bytes.size() && bytes[at] != 0; at += entry::kBytes) {
    const ByteView stored = ByteView(bytes).subspan(at, entry::kBytes);
    const std::uint32_t attributes = entry::kAttributes.get(stored);
    if (stored[0] != entry::kDeleted && attributes == entry::kLongName) {
      append(long_name, stored);
      continue;
    }
    const std::string_view short_name = as_text(stored.first(entry::kNameBytes));
    const std::string name = read_long_name(std::exchange(long_name, {}), short_name);
    if (stored[0] == entry::kDeleted || stored[0] == '.' || (attributes & entry::kLabel) != 0)
      continue;
    entries.push_back({name.empty() ? short_name_in_its_case(stored) : name,
                       (attributes & entry::kFolder) != 0,
                       entry::kClusterHigh.get(stored) << 16U | entry::kClusterLow.get(stored),
                       entry::kSize.get(stored)});
  }
  return entries;
}

Bytes FatReader::content_of(const Entry& file) {
  Bytes bytes = read_chain(file.cluster, file.size);
  if (bytes.size() < file.size) throw damage("a file is shorter than its folder says");
  bytes.resize(file.size);
  return bytes;
}

}  // namespace hmic::card
