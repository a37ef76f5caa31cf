#include "assets/exif.hpp"

#include <iterator>
#include <string_view>

namespace hmic {
namespace {

constexpr std::string_view kSignature("Exif\0\0", 6);
constexpr std::uint32_t kOrientationTag = 0x0112;
constexpr std::size_t kEntryBytes = 12;

// The tag's values, from 1.
constexpr Orientation kOrientations[] = {
    {},
    {.mirror_x = true},
    {.mirror_x = true, .mirror_y = true},
    {.mirror_y = true},
    {.transpose = true},
    {.mirror_y = true, .transpose = true},
    {.mirror_x = true, .mirror_y = true, .transpose = true},
    {.mirror_x = true, .transpose = true},
};

}  // namespace

std::optional<Orientation> exif_orientation(ByteView segment) {
  if (!as_text(segment).starts_with(kSignature)) return std::nullopt;
  return tiff_orientation(segment.subspan(kSignature.size()));
}

std::optional<Orientation> tiff_orientation(ByteView tiff) {
  const auto read = as_text(tiff).starts_with("II") ? read_le : read_be;
  const auto number = [&](std::size_t offset, std::size_t width) -> std::size_t {
    return offset < tiff.size() && width <= tiff.size() - offset ? read(tiff, offset, width) : 0;
  };

  const std::size_t directory = number(4, 4);
  for (std::size_t i = 0; i < number(directory, 2); ++i) {
    const std::size_t entry = directory + 2 + i * kEntryBytes;
    if (number(entry, 2) != kOrientationTag) continue;
    const std::size_t value = number(entry + 8, 2);
    if (value >= 1 && value <= std::size(kOrientations)) return kOrientations[value - 1];
  }
  return std::nullopt;
}

Size upright(Size stored, Orientation orientation) {
  return orientation.transpose ? Size{stored.height, stored.width} : stored;
}

Image upright(Image stored, Orientation orientation) {
  if (orientation == Orientation{}) return stored;
  const Size size = stored.size;
  Image shown = Image::filled(upright(size, orientation), {});
  for (int y = 0; y < size.height; ++y) {
    const int from_y = orientation.mirror_y ? size.height - 1 - y : y;
    for (int x = 0; x < size.width; ++x) {
      const int from_x = orientation.mirror_x ? size.width - 1 - x : x;
      (orientation.transpose ? shown.at(y, x) : shown.at(x, y)) = stored.at(from_x, from_y);
    }
  }
  return shown;
}

}  // namespace hmic
