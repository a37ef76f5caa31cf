#pragma once

#include <cstddef>
#include <cstdint>

#include "support/bytes.hpp"

// The MBR, and FAT32 as in Microsoft's specification 1.03. All numbers are little-endian.
namespace hmic::card {

inline constexpr std::uint32_t kSectorBytes = 512;
inline constexpr std::uint32_t kClusterBytes = 4096;  // The only size that DWIN's guides allow.

// A number at its place in a sector or an entry.
struct Slot {
  std::size_t offset;
  std::size_t width;

  std::uint32_t get(ByteView bytes) const { return read_le(bytes, offset, width); }
  void set(std::span<std::uint8_t> bytes, std::uint64_t value) const {
    write_le(bytes, offset, width, value);
  }
};

// It ends the MBR, the boot sector and the information sector.
inline constexpr Slot kEndMark = {510, 2};
inline constexpr std::uint32_t kEndMarkValue = 0xAA55;

namespace mbr {
inline constexpr Slot kDiskId = {440, 4};
inline constexpr std::size_t kPartitionsAt = 446;
inline constexpr std::size_t kPartitionBytes = 16;
inline constexpr int kPartitions = 4;
// Within a partition's entry.
inline constexpr Slot kFirstPosition = {1, 3};
inline constexpr Slot kType = {4, 1};
inline constexpr Slot kLastPosition = {5, 3};
inline constexpr Slot kFirstSector = {8, 4};
inline constexpr Slot kSectors = {12, 4};

inline constexpr std::uint32_t kFat32 = 0x0B;
inline constexpr std::uint32_t kFat32Lba = 0x0C;
inline constexpr std::uint32_t kGuardsGpt = 0xEE;
}  // namespace mbr

namespace boot {
inline constexpr std::size_t kMakerAt = 3;
inline constexpr Slot kBytesPerSector = {11, 2};
inline constexpr Slot kSectorsPerCluster = {13, 1};
inline constexpr Slot kReservedSectors = {14, 2};
inline constexpr Slot kTables = {16, 1};
inline constexpr Slot kOldRootEntries = {17, 2};
inline constexpr Slot kOldSectors = {19, 2};
inline constexpr Slot kMedium = {21, 1};
inline constexpr Slot kOldTableSectors = {22, 2};  // Only FAT32 has 0 here.
inline constexpr Slot kSectorsPerTrack = {24, 2};
inline constexpr Slot kHeads = {26, 2};
inline constexpr Slot kSectorsBefore = {28, 4};
inline constexpr Slot kSectors = {32, 4};
inline constexpr Slot kTableSectors = {36, 4};
inline constexpr Slot kRootCluster = {44, 4};
inline constexpr Slot kInfoSector = {48, 2};
inline constexpr Slot kBackupSector = {50, 2};
inline constexpr Slot kDrive = {64, 1};
inline constexpr Slot kHasIdAndLabel = {66, 1};
inline constexpr Slot kVolumeId = {67, 4};
inline constexpr std::size_t kLabelAt = 71;
inline constexpr std::size_t kCodeAt = 90;
}  // namespace boot

// The count of clusters alone says which FAT a volume has.
inline constexpr std::uint32_t kFewestFat16Clusters = 4085;
inline constexpr std::uint32_t kFewestFat32Clusters = 65525;
inline constexpr std::uint32_t kFirstCluster = 2;
inline constexpr std::size_t kLinkBytes = 4;
inline constexpr std::uint32_t kEndOfChain = 0x0FFFFFFF;  // Also the bits of a link that count.

namespace entry {
inline constexpr std::size_t kBytes = 32;
inline constexpr std::size_t kStemBytes = 8;
inline constexpr std::size_t kNameBytes = 11;
inline constexpr Slot kAttributes = {11, 1};
inline constexpr Slot kLetterCase = {12,
                                     1};  // Windows NT's addition, which Linux and macOS follow.
inline constexpr Slot kCreatedDate = {16, 2};
inline constexpr Slot kReadDate = {18, 2};
inline constexpr Slot kClusterHigh = {20, 2};
inline constexpr Slot kWrittenDate = {24, 2};
inline constexpr Slot kClusterLow = {26, 2};
inline constexpr Slot kSize = {28, 4};

inline constexpr std::uint32_t kLabel = 0x08;
inline constexpr std::uint32_t kLongName = 0x0F;
inline constexpr std::uint32_t kFolder = 0x10;
inline constexpr std::uint32_t kFile = 0x20;
inline constexpr std::uint32_t kLowerStem = 0x08;
inline constexpr std::uint32_t kLowerExtension = 0x10;
inline constexpr std::uint8_t kDeleted = 0xE5;  // In place of the name's first byte.
}  // namespace entry

}  // namespace hmic::card
