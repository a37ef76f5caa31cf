// An image is nearly all zeros, so the input lists only its other rows: each is a number of two
// bytes and the 32 bytes that stand there. The highest row ends the image.
#include <algorithm>
#include <map>
#include <set>

#include "compiler/card/image_check.hpp"
#include "compiler/card/image_writer.hpp"
#include "compiler/folder/listing.hpp"
#include "support/spelling.hpp"
#include "tests/fuzz/fuzz_target.hpp"

namespace hmic::fuzz {
namespace {

constexpr std::size_t kNumberBytes = 2;
constexpr std::size_t kRowBytes = 32;
constexpr std::size_t kLongestName = 255;

using Files = std::map<std::string, Bytes>;

Bytes to_rows(ByteView image) {
  Bytes rows;
  for (std::size_t at = 0; at < image.size(); at += kRowBytes) {
    const ByteView row = image.subspan(at, kRowBytes);
    if (std::ranges::count(row, 0) == kRowBytes && at + kRowBytes < image.size()) continue;
    append_be(rows, kNumberBytes, at / kRowBytes);
    append(rows, row);
  }
  return rows;
}

Bytes from_rows(ByteView rows) {
  Bytes image;
  for (; rows.size() >= kNumberBytes + kRowBytes; rows = rows.subspan(kNumberBytes + kRowBytes)) {
    const std::size_t at = read_be(rows, 0, kNumberBytes) * kRowBytes;
    image.resize(std::max(image.size(), at + kRowBytes));
    std::ranges::copy(rows.subspan(kNumberBytes, kRowBytes), &image[at]);
  }
  return image;
}

Bytes image_of(const Files& files) {
  std::vector<card::File> listed;
  for (const auto& [name, content] : files) listed.push_back({name, content});
  return card::make_image("DWIN_SET", listed).start;
}

// Those in the root's folders that a card could hold side by side. Throws InputError.
std::optional<Files> files_in(ByteView image) {
  const card::ReadAt read = [&](std::uint64_t offset, std::size_t length) {
    const ByteView rest = image.subspan(std::min<std::uint64_t>(offset, image.size()));
    const ByteView part = rest.first(std::min(length, rest.size()));
    return Bytes(part.begin(), part.end());
  };
  Diagnostics out;
  const std::optional<card::Partition> partition = card::check_format(read, {}, out);
  require(partition || out.has_errors(), "an image is not refused in silence");
  if (!partition) return std::nullopt;

  card::FatReader reader(read, partition->start, partition->volume);
  Files files;
  std::set<std::string> names;
  std::size_t bytes = 0;
  for (const card::Entry& outer : reader.list(partition->volume.root)) {
    if (!outer.is_folder) continue;
    for (const card::Entry& entry : reader.list(outer.cluster)) {
      Bytes content = reader.content_of(entry);
      require(content.size() == entry.size, "a file is as long as its folder says");
      bytes += content.size();
      const std::string name = folder::fit_name(entry.name);
      if (name.size() <= kLongestName && names.insert(to_lower(name)).second)
        files[name] = std::move(content);
    }
  }
  require(bytes <= image.size(), "the files are no larger than the image");
  return files;
}

std::vector<Bytes> seeds() {
  Bytes three_clusters(9000);
  three_clusters.back() = 1;
  return {to_rows(image_of({{"13.BIN", {1, 2, 3}}, {"14.bin", {}}})),
          to_rows(image_of({{"001_settings.bmp", three_clusters}, {"13触控配置文件🔥.bin", {4}}}))};
}

bool run(ByteView input) {
  std::optional<Files> files;
  try {
    files = files_in(from_rows(input));
  } catch (const InputError&) {
    return false;
  }
  if (!files) return false;
  require(files_in(image_of(*files)) == files, "the files survive being written");
  return true;
}

}  // namespace

const Target kCardImage = {seeds, run};

}  // namespace hmic::fuzz
