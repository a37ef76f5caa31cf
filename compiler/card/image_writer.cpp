// The layout is the one that formatting tools give a small card, since a panel's firmware has been
// tried with nothing else. Every file is in one piece, in the order given.
#include "compiler/card/image_writer.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <vector>

#include "compiler/card/fat.hpp"
#include "compiler/card/fat_names.hpp"
#include "support/digest.hpp"
#include "support/error.hpp"

namespace hmic::card {
namespace {

constexpr std::size_t kSectorsPerMebibyte = 2048;
constexpr std::size_t kPartitionStart = kSectorsPerMebibyte;
constexpr std::size_t kSectorsPerCluster = kClusterBytes / kSectorBytes;
constexpr std::size_t kReservedSectors = 32;
constexpr std::size_t kInfoSector = 1;
constexpr std::size_t kBackupSector = 6;
constexpr std::size_t kTables = 2;
constexpr std::size_t kHeads = 255;
constexpr std::size_t kSectorsPerTrack = 63;
constexpr std::uint32_t kFixedDisk = 0xF8;
constexpr std::uint32_t kDate = (2000 - 1980) << 9U | 1U << 5U | 1U;  // 1 January 2000.
constexpr std::size_t kMostEntries = 0x10000;
// Room for a file that is added by hand. It also keeps clear of the line between FAT16 and FAT32,
// which drivers draw differently.
constexpr std::size_t kSpareClusters = 1024;
// In the boot sector's room for code, where no driver looks.
constexpr std::string_view kOwnMark = "Made by hmic";
constexpr std::size_t kOwnMarkAt = 128;

std::size_t clusters_for(std::size_t bytes) { return divide_up<std::size_t>(bytes, kClusterBytes); }

// As cylinder, head and sector.
std::uint32_t position_of(std::size_t sector) {
  sector = std::min(sector, 1024 * kHeads * kSectorsPerTrack - 1);
  const std::size_t cylinder = sector / (kHeads * kSectorsPerTrack);
  return sector / kSectorsPerTrack % kHeads |
         (sector % kSectorsPerTrack + 1 + (cylinder >> 8U << 6U)) << 8U | (cylinder & 0xFFU) << 16U;
}

// The clusters in use, before it is known how large a volume they need.
class Contents {
 public:
  Contents(std::string_view folder, std::span<const File> files) {
    const std::uint32_t root = reserve(kClusterBytes);
    // The folder's length does not depend on where its files are.
    std::vector<std::uint32_t> starts(files.size());
    const std::uint32_t own = reserve(list(0, files, starts).size());
    for (std::size_t i = 0; i < files.size(); ++i) starts[i] = reserve(files[i].content.size());

    const std::string name = ShortNames({}).choose(folder);
    root_ = long_name_entries(folder, name);
    add_entry(root_, name, entry::kFolder, own, 0);
    folder_ = list(own, files, starts);
    pieces_ = {{root, root_}, {own, folder_}};
    for (std::size_t i = 0; i < files.size(); ++i) {
      if (starts[i] != 0) pieces_.emplace_back(starts[i], files[i].content);
    }
  }
  Contents(const Contents&) = delete;
  Contents& operator=(const Contents&) = delete;

  std::size_t clusters() const { return links_.size() - kFirstCluster; }

  void write_table(std::span<std::uint8_t> table) const {
    for (std::size_t i = 0; i < links_.size(); ++i)
      write_le(table, i * kLinkBytes, kLinkBytes, links_[i]);
  }

  void write_data(std::span<std::uint8_t> data) const {
    for (const auto& [cluster, bytes] : pieces_)
      std::ranges::copy(bytes, &data[std::size_t{cluster - kFirstCluster} * kClusterBytes]);
  }

 private:
  // Returns the first cluster, which for an empty file is 0.
  std::uint32_t reserve(std::size_t bytes) {
    if (bytes == 0) return 0;
    const std::size_t first = links_.size();
    while (links_.size() + 1 < first + clusters_for(bytes)) links_.push_back(links_.size() + 1);
    links_.push_back(kEndOfChain);
    return first;
  }

  static void add_entry(Bytes& entries, std::string_view short_name, std::uint32_t attributes,
                        std::uint32_t cluster, std::size_t size) {
    Bytes added = to_bytes(short_name);
    added.resize(entry::kNameBytes, ' ');
    added.resize(entry::kBytes);
    entry::kAttributes.set(added, attributes);
    for (const Slot& date : {entry::kCreatedDate, entry::kReadDate, entry::kWrittenDate})
      date.set(added, kDate);
    entry::kClusterHigh.set(added, cluster >> 16U);
    entry::kClusterLow.set(added, cluster);
    entry::kSize.set(added, size);
    append(entries, added);
  }

  static Bytes list(std::uint32_t own, std::span<const File> files,
                    std::span<const std::uint32_t> starts) {
    std::vector<std::string> names;
    for (const File& file : files) names.push_back(file.name);
    ShortNames short_names(names);
    Bytes entries;
    add_entry(entries, ".", entry::kFolder, own, 0);
    add_entry(entries, "..", entry::kFolder, 0, 0);
    for (std::size_t i = 0; i < files.size(); ++i) {
      const std::string short_name = short_names.choose(names[i]);
      append(entries, long_name_entries(names[i], short_name));
      add_entry(entries, short_name, entry::kFile, starts[i], files[i].content.size());
    }
    if (entries.size() >= kMostEntries * entry::kBytes) {
      throw LimitError(fmt::format("a folder on a card cannot list these {} files", files.size()),
                       "give them shorter names, or load them from several cards");
    }
    entries.resize(entries.size() + entry::kBytes);  // An empty one ends the list.
    return entries;
  }

  std::vector<std::uint32_t> links_ = {(kEndOfChain & ~0xFFU) | kFixedDisk, kEndOfChain};
  Bytes root_;
  Bytes folder_;
  std::vector<std::pair<std::uint32_t, ByteView>> pieces_;  // By their first cluster.
};

// In sectors from the start of the partition.
struct Geometry {
  explicit Geometry(std::size_t used_clusters) {
    const std::size_t wanted =
        std::max<std::size_t>(used_clusters, kFewestFat32Clusters) + kSpareClusters;
    // Rounding the volume up to a whole mebibyte adds clusters, which the tables must cover too.
    const std::size_t links = kFirstCluster + wanted + kSectorsPerMebibyte / kSectorsPerCluster;
    table = clusters_for(links * kLinkBytes) * kSectorsPerCluster;
    data = kReservedSectors + kTables * table;
    end = divide_up(data + wanted * kSectorsPerCluster, kSectorsPerMebibyte) * kSectorsPerMebibyte;
  }

  std::size_t clusters() const { return (end - data) / kSectorsPerCluster; }

  std::size_t table;  // The length of one.
  std::size_t data;
  std::size_t end;
};

void write_partition_table(std::span<std::uint8_t> sector, const Geometry& geometry,
                           std::uint32_t id) {
  mbr::kDiskId.set(sector, id);
  const auto partition = sector.subspan(mbr::kPartitionsAt);
  mbr::kFirstPosition.set(partition, position_of(kPartitionStart));
  mbr::kType.set(partition, mbr::kFat32Lba);
  mbr::kLastPosition.set(partition, position_of(kPartitionStart + geometry.end - 1));
  mbr::kFirstSector.set(partition, kPartitionStart);
  mbr::kSectors.set(partition, geometry.end);
  kEndMark.set(sector, kEndMarkValue);
}

void write_boot_sector(std::span<std::uint8_t> sector, const Geometry& geometry, std::uint32_t id) {
  const auto put = [&](std::size_t at, std::string_view text) {
    std::ranges::copy(as_bytes(text), &sector[at]);
  };
  put(0, "\xEB\x58\x90");           // A jump to the code, by which drivers know the sector.
  put(boot::kMakerAt, "MSWIN4.1");  // The specification advises it: some drivers look.
  boot::kBytesPerSector.set(sector, kSectorBytes);
  boot::kSectorsPerCluster.set(sector, kSectorsPerCluster);
  boot::kReservedSectors.set(sector, kReservedSectors);
  boot::kTables.set(sector, kTables);
  boot::kMedium.set(sector, kFixedDisk);
  boot::kSectorsPerTrack.set(sector, kSectorsPerTrack);
  boot::kHeads.set(sector, kHeads);
  boot::kSectorsBefore.set(sector, kPartitionStart);
  boot::kSectors.set(sector, geometry.end);
  boot::kTableSectors.set(sector, geometry.table);
  boot::kRootCluster.set(sector, kFirstCluster);
  boot::kInfoSector.set(sector, kInfoSector);
  boot::kBackupSector.set(sector, kBackupSector);
  boot::kDrive.set(sector, 0x80);
  boot::kHasIdAndLabel.set(sector, 0x29);
  boot::kVolumeId.set(sector, id);
  put(boot::kLabelAt, "NO NAME    FAT32   ");
  put(boot::kCodeAt, "\xCD\x18");  // Tells a PC to start from something else.
  put(kOwnMarkAt, kOwnMark);
  kEndMark.set(sector, kEndMarkValue);
}

void write_info_sector(std::span<std::uint8_t> sector, const Geometry& geometry, std::size_t used) {
  constexpr std::size_t kCountsAt = 484;
  std::ranges::copy(as_bytes("RRaA"), sector.begin());
  std::ranges::copy(as_bytes("rrAa"), &sector[kCountsAt]);
  write_le(sector, kCountsAt + 4, 4, geometry.clusters() - used);
  write_le(sector, kCountsAt + 8, 4, kFirstCluster + used);
  kEndMark.set(sector, kEndMarkValue);
}

}  // namespace

Image make_image(std::string_view folder, std::span<const File> files) {
  const Contents contents(folder, files);
  const Geometry geometry(contents.clusters());
  Bytes start((kPartitionStart + geometry.data) * kSectorBytes +
              contents.clusters() * kClusterBytes);
  const auto from_sector = [&](std::size_t sector) {
    return std::span(start).subspan((kPartitionStart + sector) * kSectorBytes);
  };
  for (std::size_t copy = 0; copy < kTables; ++copy)
    contents.write_table(from_sector(kReservedSectors + copy * geometry.table));
  contents.write_data(from_sector(geometry.data));

  // Systems tell one card from another by this.
  const auto id =
      static_cast<std::uint32_t>(std::stoul(digest_of(start).substr(0, 8), nullptr, 16));
  write_partition_table(start, geometry, id);
  for (const std::size_t copy : {std::size_t{0}, kBackupSector}) {
    write_boot_sector(from_sector(copy), geometry, id);
    write_info_sector(from_sector(copy + kInfoSector), geometry, contents.clusters());
  }
  const std::uintmax_t zeros = (kPartitionStart + geometry.end) * kSectorBytes - start.size();
  return {std::move(start), zeros};
}

bool is_own_image(const ReadAt& read) {
  const Bytes sector = read(kPartitionStart * kSectorBytes, kSectorBytes);
  if (sector.size() < kSectorBytes) return false;
  const std::uint64_t end = (kPartitionStart + boot::kSectors.get(sector)) * kSectorBytes;
  return as_text(sector).substr(kOwnMarkAt).starts_with(kOwnMark) && read(end, 1).empty();
}

}  // namespace hmic::card
