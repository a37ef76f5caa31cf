#include "assets/picture_writer.hpp"

#include <libdeflate.h>

#include <memory>
#include <new>

#include "assets/picture_formats.hpp"
#include "assets/pixel_rows.hpp"

namespace hmic {
namespace {

constexpr std::size_t kBmpPixelsAt = 54;
constexpr int kPixelsPerMetre = 3780;  // 96 an inch, as in most vendor-built pages.

std::span<const Color> row_of(const Image& image, int y) {
  const std::size_t width = image.size.width;
  return std::span(image.pixels).subspan(width * y, width);
}

constexpr int kDeflateLevel = 6;

// Each row as its difference from the one above, which on a screen design is mostly zero.
Bytes filtered_rows(const Image& image, PngColorType type) {
  const std::size_t channels = type == PngColorType::rgb ? 3 : 4;
  Bytes rows((1 + channels * image.size.width) * image.size.height);
  const std::vector<Color> nothing(image.size.width, {0, 0, 0, 0});
  std::span<const Color> above = nothing;
  std::uint8_t* out = rows.data();
  for (int y = 0; y < image.size.height; ++y) {
    const std::span<const Color> row = row_of(image, y);
    *out++ = static_cast<std::uint8_t>(RowFilter::up);
    for (std::size_t x = 0; x < row.size(); ++x) {
      *out++ = row[x].red - above[x].red;
      *out++ = row[x].green - above[x].green;
      *out++ = row[x].blue - above[x].blue;
      if (type == PngColorType::rgba) *out++ = row[x].alpha - above[x].alpha;
    }
    above = row;
  }
  return rows;
}

Bytes deflate(ByteView data) {
  const std::unique_ptr<libdeflate_compressor, decltype(&libdeflate_free_compressor)> compressor(
      libdeflate_alloc_compressor(kDeflateLevel), libdeflate_free_compressor);
  if (!compressor) throw std::bad_alloc();
  Bytes packed(libdeflate_zlib_compress_bound(compressor.get(), data.size()));
  packed.resize(libdeflate_zlib_compress(compressor.get(), data.data(), data.size(), packed.data(),
                                         packed.size()));
  return packed;
}

void append_png_chunk(Bytes& file, std::string_view type, ByteView data) {
  append_be(file, 4, data.size());
  const std::size_t start = file.size();
  append(file, as_bytes(type));
  append(file, data);
  append_be(file, 4, libdeflate_crc32(0, &file[start], file.size() - start));
}

Bytes png_header(Size size, PngColorType type) {
  Bytes header;
  append_be(header, 4, size.width);
  append_be(header, 4, size.height);
  append_be(header, 1, 8);  // Bits a channel.
  append_be(header, 1, static_cast<std::uint8_t>(type));
  append_be(header, 3, 0);  // Deflate, a filter for each row, not interlaced.
  return header;
}

Color over_black(Color color) {
  const auto dim = [&](int value) {
    return static_cast<std::uint8_t>((value * color.alpha + 127) / 255);
  };
  return {dim(color.red), dim(color.green), dim(color.blue)};
}

}  // namespace

std::span<const Color> opaque_row(const Image& image, int y, std::vector<Color>& room) {
  const std::span<const Color> row = row_of(image, y);
  if (is_opaque(row)) return row;
  room.resize(row.size());
  std::ranges::transform(row, room.begin(), over_black);
  return room;
}

void append_bmp_header(Bytes& file, Size size, int bits, std::size_t pixel_bytes) {
  const std::size_t pixels_at = kBmpPixelsAt + (bits <= 8 ? 4U << bits : 0);
  append(file, as_bytes("BM"));
  append_le(file, 4, pixels_at + pixel_bytes);
  append_le(file, 4, 0);  // Reserved.
  append_le(file, 4, pixels_at);
  append_le(file, 4, 40);  // Length of the info header.
  append_le(file, 4, size.width);
  append_le(file, 4, size.height);
  append_le(file, 2, 1);  // Planes.
  append_le(file, 2, bits);
  append_le(file, 4, 0);  // No compression.
  append_le(file, 4, pixel_bytes);
  append_le(file, 4, kPixelsPerMetre);
  append_le(file, 4, kPixelsPerMetre);
  append_le(file, 8, 0);  // The palette has all its colours.
}

Bytes encode_bmp(const Image& image) {
  const std::size_t stride = divide_up(std::size_t{3} * image.size.width, std::size_t{4}) * 4;
  const std::size_t pixel_bytes = stride * image.size.height;
  Bytes file;
  append_bmp_header(file, image.size, 24, pixel_bytes);
  file.reserve(kBmpPixelsAt + pixel_bytes);
  std::vector<Color> room;
  Bytes row(stride);
  for (int y = image.size.height - 1; y >= 0; --y) {
    pack_bgr(opaque_row(image, y, room), row.data());
    append(file, row);
  }
  return file;
}

Bytes encode_png(const Image& image) {
  const PngColorType type = is_opaque(image.pixels) ? PngColorType::rgb : PngColorType::rgba;
  Bytes file = to_bytes(kPngSignature);
  append_png_chunk(file, "IHDR", png_header(image.size, type));
  append_png_chunk(file, "IDAT", deflate(filtered_rows(image, type)));
  append_png_chunk(file, "IEND", {});
  return file;
}

}  // namespace hmic
