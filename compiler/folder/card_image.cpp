#include "compiler/folder/card_image.hpp"

#include "compiler/card/image_check.hpp"
#include "compiler/folder/listing.hpp"
#include "support/files.hpp"

namespace hmic {
namespace {

namespace fs = std::filesystem;

constexpr int kDeepest = 2;  // Enough to show DWIN_SET/DWIN_SET.
constexpr std::uint64_t kMostBytes = std::uint64_t{4} << 30U;

class Unpacker {
 public:
  Unpacker(const card::ReadAt& read, const card::Partition& partition)
      : reader_(read, partition.start, partition.volume) {}

  // The root's own files are no concern of the panel's, nor are other folders.
  void unpack(std::uint32_t cluster, const fs::path& into, int depth) {
    for (const card::Entry& entry : reader_.list(cluster)) {
      const std::string name = folder::fit_name(entry.name);
      if (entry.is_folder) {
        const bool is_entered = depth < kDeepest && folder::resembles_card_name(name);
        if (is_entered || depth > 0) fs::create_directory(into / name);
        if (is_entered) unpack(entry.cluster, into / name, depth + 1);
      } else if (depth > 0) {
        check_size(name, entry.size);
        write_file(into / name, reader_.content_of(entry));
      }
    }
  }

 private:
  void check_size(std::string_view name, std::uint32_t size) {
    bytes_ += size;
    if (size <= kMaxFileBytes && bytes_ <= kMostBytes) return;
    throw LimitError(
        fmt::format("with '{}', the card passes the limit of {} MiB for a file or {} GiB in all",
                    name, kMaxFileBytes >> 20U, kMostBytes >> 30U),
        "take what the panel does not need out of DWIN_SET");
  }

  card::FatReader reader_;
  std::uint64_t bytes_ = 0;
};

}  // namespace

bool unpack_card_image(const fs::path& image, const fs::path& folder, Compilation& compilation) {
  Diagnostics& out = compilation.diagnostics;
  const Place place = compilation.files.add_binary(image).place();
  const card::ReadAt read = [&](std::uint64_t offset, std::size_t length) {
    return read_file_part(image, offset, length);
  };
  try {
    const std::optional<card::Partition> partition = card::check_format(read, place, out);
    if (!partition) return false;
    Unpacker(read, *partition).unpack(partition->volume.root, folder, 0);
    if (read(partition->start + partition->volume.end() - 1, 1).empty()) {
      out.report(Rule::bad_file, place,
                 "the image is cut off, but lacks nothing that a panel loads")
          .help("{}", card::kCopyAgain)
          .at_most(Severity::warning);
    }
    if (!fs::is_empty(folder)) return true;
    out.report(Rule::folder_layout, place, "the card has no folder DWIN_SET in its root")
        .help("copy the folder itself to the card, and not its files or the folder around it");
  } catch (const InputError& error) {
    out.report(Rule::bad_file, place, error);
  } catch (const fs::filesystem_error& error) {
    out.report(Rule::bad_file, place, folder_error(folder, error));
  }
  return false;
}

}  // namespace hmic
