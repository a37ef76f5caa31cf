#include "compiler/card/image_check.hpp"

#include <array>

#include "compiler/card/fat.hpp"
#include "support/files.hpp"
#include "support/spelling.hpp"

namespace hmic::card {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view kRemake = "write an image from 'hmic card' to the card, or ";

struct Signature {
  std::size_t offset;
  std::string_view bytes;
  std::string_view name;
};

constexpr auto kFileSystems = std::to_array<Signature>({{3, "EXFAT   ", "exFAT"},
                                                        {3, "NTFS    ", "NTFS"},
                                                        {32, "NXSB", "APFS"},
                                                        {1024, "H+\0\4"sv, "HFS+"},
                                                        {1080, "\x53\xEF", "ext2, ext3 or ext4"}});

bool has_end_mark(ByteView sector) {
  return sector.size() == kSectorBytes && kEndMark.get(sector) == kEndMarkValue;
}

class FormatCheck {
 public:
  FormatCheck(const ReadAt& read, const Place& image, Diagnostics& out)
      : read_(read), image_(image), out_(out) {}

  std::optional<Partition> run() {
    const std::optional<std::uint64_t> start = find_partition();
    if (!start) return std::nullopt;
    const Bytes boot_sector = read_(*start, kSectorBytes);
    if (boot_sector.size() < kSectorBytes) {
      out_.report(Rule::bad_file, image_,
                  "the image is cut off, and ends before its partition starts")
          .help("{}", kCopyAgain);
      return std::nullopt;
    }
    const std::optional<Volume> volume = Volume::of(boot_sector);
    if (!volume || volume->bits != 32) {
      const std::string found = file_system_at(*start);
      report(found.empty()
                 ? "the partition has no file system, and the panel reads FAT32"
                 : fmt::format("the file system is {}, and the panel reads only FAT32", found),
             "format it as FAT32 with 4096-byte clusters");
      return std::nullopt;
    }
    check_fat32(*volume);
    return Partition{*start, *volume};
  }

 private:
  void report(std::string_view problem, std::string_view cure) {
    out_.report(Rule::card_format, image_, "{}", problem).help("{}{}", kRemake, cure);
  }

  void report_table(std::string_view found) {
    report(fmt::format("the card has {}, and the panel needs an MBR", found),
           "erase it with the scheme MBR (Master Boot Record)");
  }

  bool holds(std::uint64_t offset, std::string_view bytes) const {
    return as_text(read_(offset, bytes.size())) == bytes;
  }

  // Empty if there is none that is known.
  std::string file_system_at(std::uint64_t start) const {
    if (const std::optional<Volume> volume = Volume::of(read_(start, kSectorBytes)))
      return fmt::format("FAT{}", volume->bits);
    for (const Signature& signature : kFileSystems) {
      if (holds(start + signature.offset, signature.bytes)) return std::string(signature.name);
    }
    return "";
  }

  std::optional<std::uint64_t> find_partition() {
    const Bytes sector = read_(0, kSectorBytes);
    if (!file_system_at(0).empty()) {
      report_table("no partition table");
      return 0;
    }
    if (!has_end_mark(sector)) {
      out_.report(Rule::card_format, image_, "this file has no partition table and no file system")
          .help("give an image of the whole card, and unpack it if it is compressed");
      return std::nullopt;
    }
    for (int i = 0; i < mbr::kPartitions; ++i) {
      const ByteView entry =
          ByteView(sector).subspan(mbr::kPartitionsAt + i * mbr::kPartitionBytes);
      if (mbr::kType.get(entry) == mbr::kGuardsGpt) {
        // Its first partition is often the system's own, and the cure erases them all.
        report_table("a GPT partition table");
        return std::nullopt;
      }
      if (mbr::kType.get(entry) == 0) continue;
      if (i > 0) {
        report(fmt::format("the partition is number {} in the table, and not the first", i + 1),
               "give it a single partition");
      }
      type_ = mbr::kType.get(entry);
      return std::uint64_t{mbr::kFirstSector.get(entry)} * kSectorBytes;
    }
    report("the partition table is empty", "give it one FAT32 partition");
    return std::nullopt;
  }

  void check_fat32(const Volume& volume) {
    if (type_ != mbr::kFat32 && type_ != mbr::kFat32Lba) {
      report(fmt::format("the partition table gives the type 0x{:02X}, and FAT32 is 0x0B or 0x0C",
                         type_),
             "set the partition's type to 0x0C");
    }
    if (volume.sector_bytes != kSectorBytes) {
      report(fmt::format("the sector size is {} bytes, and an SD card's is {}", volume.sector_bytes,
                         kSectorBytes),
             "format the card itself");
    }
    if (volume.cluster_bytes != kClusterBytes) {
      report(fmt::format("the cluster size is {} bytes, and the panel needs {}",
                         volume.cluster_bytes, kClusterBytes),
             "format it with an allocation unit size of 4096 bytes");
    }
    if (volume.clusters < kFewestFat32Clusters) {
      report(
          fmt::format("with {} clusters the partition is too small for FAT32, and counts as FAT16",
                      volume.clusters),
          "make the partition at least 260 MiB");
    }
  }

  const ReadAt& read_;
  const Place& image_;
  Diagnostics& out_;
  std::uint32_t type_ = mbr::kFat32Lba;  // Unless an MBR says otherwise.
};

}  // namespace

bool is_image(const std::filesystem::path& path) {
  if (!std::filesystem::is_regular_file(status_of(path))) return false;
  try {
    return to_lower(path.extension().string()) == ".img" ||
           has_end_mark(read_file_part(path, 0, kSectorBytes));
  } catch (const FileError&) {
    return false;  // Reading it as a project reports it.
  }
}

std::optional<Partition> check_format(const ReadAt& read, const Place& image, Diagnostics& out) {
  return FormatCheck(read, image, out).run();
}

}  // namespace hmic::card
