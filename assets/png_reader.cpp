// stb_image checks no checksum and reads zeros past the end of a file. So the chunks are walked
// first, lest a damaged picture reach the panel unnoticed.
#include "assets/png_reader.hpp"

#include <fmt/core.h>
#include <libdeflate.h>

#include <cstring>
#include <memory>

#include "assets/exif.hpp"
#include "assets/picture_formats.hpp"
#include "assets/pixel_rows.hpp"

namespace hmic {
namespace {

constexpr std::size_t kChunkOverhead = 12;  // Length, type and checksum.
constexpr std::size_t kHeaderBytes = 13;
constexpr std::size_t kPaletteColors = 256;

struct Chunks {
  ByteView header;
  ByteView palette;
  ByteView transparency;
  Bytes pixels;
  // The first letters of the types that a decoder must know, with one 'D' for all the data.
  std::string order;
};

void take_chunk(std::string_view type, ByteView data, Chunks& chunks) {
  if (type == "IHDR") chunks.header = data;
  if (type == "PLTE") chunks.palette = data;
  if (type == "tRNS") chunks.transparency = data;
  if (type == "IDAT") append(chunks.pixels, data);
  const char letter = type == "IDAT" ? 'D' : type.front();
  if (letter != 'D' || !chunks.order.ends_with('D')) chunks.order += letter;
}

Chunks read_chunks(ByteView file) {
  Chunks chunks;
  for (ByteView rest = file.subspan(kPngSignature.size());;) {
    if (rest.size() < kChunkOverhead) throw_cut_off("PNG");
    const std::size_t length = read_be(rest, 0, 4);
    if (length > rest.size() - kChunkOverhead) throw_cut_off("PNG");
    const ByteView summed = rest.subspan(4, 4 + length);
    const std::string_view type = as_text(summed.first(4));
    if (type == "IEND") return chunks;
    if (type == "IHDR" || type == "PLTE" || type == "tRNS" || type == "IDAT") {
      if (libdeflate_crc32(0, summed.data(), summed.size()) != read_be(rest, 8 + length, 4))
        throw_unreadable("PNG", fmt::format("the checksum of its {} chunk is wrong", type));
      take_chunk(type, summed.subspan(4), chunks);
    } else if ((type.front() & 0x20) == 0) {
      chunks.order += '?';  // A capital says that it cannot be passed over.
    }
    rest = rest.subspan(kChunkOverhead + length);
  }
}

// The bytes of a pixel; 0 unless the file is plain.
std::size_t pixel_bytes_of(const Chunks& chunks) {
  if (chunks.header.size() != kHeaderBytes || chunks.header[8] != 8) return 0;
  if (read_be(chunks.header, 10, 3) != 0) return 0;  // Compression, filtering and interlacing.
  switch (static_cast<PngColorType>(chunks.header[9])) {
    case PngColorType::rgb:
      return chunks.order == "ID" ? 3 : 0;
    case PngColorType::rgba:
      return chunks.order == "ID" ? 4 : 0;
    case PngColorType::palette:
      return chunks.order == "IPD" || chunks.order == "IPtD" ? 1 : 0;
  }
  return 0;
}

// Null unless the data is sound, and has exactly this length.
std::unique_ptr<std::uint8_t[]> inflate(ByteView packed, std::size_t length) {
  const std::unique_ptr<libdeflate_decompressor, decltype(&libdeflate_free_decompressor)> inflater(
      libdeflate_alloc_decompressor(), libdeflate_free_decompressor);
  auto bytes = std::make_unique_for_overwrite<std::uint8_t[]>(length);
  if (inflater && libdeflate_zlib_decompress(inflater.get(), packed.data(), packed.size(),
                                             bytes.get(), length, nullptr) == LIBDEFLATE_SUCCESS) {
    return bytes;
  }
  return nullptr;
}

// Empty if it is not sound.
std::vector<Color> palette_of(const Chunks& chunks) {
  const std::size_t count = chunks.palette.size() / 3;
  if (count * 3 != chunks.palette.size() || count > kPaletteColors) return {};
  if (chunks.transparency.size() > count) return {};
  std::vector<Color> colors(count);
  spread_rgb(chunks.palette.data(), colors);
  for (std::size_t i = 0; i < count; ++i) {
    colors[i].alpha = i < chunks.transparency.size() ? chunks.transparency[i] : 255;
  }
  return colors;
}

bool look_up(const std::uint8_t* indices, std::span<const Color> palette, std::span<Color> row) {
  for (Color& pixel : row) {
    if (*indices >= palette.size()) return false;
    pixel = palette[*indices++];
  }
  return true;
}

Size stored_size(ByteView file) {
  if (file.size() < 24) throw_cut_off("PNG");
  if (as_text(file.subspan(12, 4)) != "IHDR")
    throw_unreadable("PNG", "it does not start with a header chunk");
  return checked_picture_size(read_be(file, 16, 4), read_be(file, 20, 4));
}

// As in browsers, it counts only before the pixels.
Orientation orientation_of(ByteView file) {
  for (ByteView rest = file.subspan(kPngSignature.size()); rest.size() >= kChunkOverhead;) {
    const std::size_t length = read_be(rest, 0, 4);
    const std::string_view type = as_text(rest.subspan(4, 4));
    if (length > rest.size() - kChunkOverhead || type == "IDAT") break;
    if (type == "eXIf") return tiff_orientation(rest.subspan(8, length)).value_or(Orientation{});
    rest = rest.subspan(kChunkOverhead + length);
  }
  return {};
}

}  // namespace

Size png_size(ByteView file) { return upright(stored_size(file), orientation_of(file)); }

bool is_png_upright(ByteView file) { return orientation_of(file) == Orientation{}; }

std::optional<Image> decode_plain_png(ByteView file) {
  Image image = {stored_size(file)};
  const Chunks chunks = read_chunks(file);
  const std::size_t pixel_bytes = pixel_bytes_of(chunks);
  if (pixel_bytes == 0) return std::nullopt;
  const std::size_t width = image.size.width;
  const std::size_t stride = 1 + pixel_bytes * width;
  const auto filtered = inflate(chunks.pixels, stride * image.size.height);
  if (!filtered) return std::nullopt;

  // RGB is unfiltered as RGBA whose alpha never differs from its neighbours', so it stays opaque.
  const Color outside = {0, 0, 0, static_cast<std::uint8_t>(pixel_bytes == 3 ? 255 : 0)};
  const std::vector<Color> palette = palette_of(chunks);
  std::vector<Color> above(width, outside);
  std::vector<Color> row(width);
  image.pixels.reserve(width * image.size.height);
  for (int y = 0; y < image.size.height; ++y, std::swap(row, above)) {
    const std::uint8_t* bytes = &filtered[stride * y];
    const auto filter = static_cast<RowFilter>(*bytes++);
    if (filter > RowFilter::paeth) return std::nullopt;
    if (pixel_bytes == 1) {
      // Encoders rarely filter a palette's indices.
      if (filter != RowFilter::none || !look_up(bytes, palette, row)) return std::nullopt;
    } else {
      if (pixel_bytes == 3) spread_rgb(bytes, row);
      if (pixel_bytes == 4) std::memcpy(static_cast<void*>(row.data()), bytes, stride - 1);
      unfilter(filter, row, above, outside);
    }
    image.pixels.insert(image.pixels.end(), row.begin(), row.end());
  }
  return image;
}

Image decode_png(ByteView file) {
  std::optional<Image> image = decode_plain_png(file);
  return upright(image ? std::move(*image) : decode_with_stb(file, stored_size(file), "PNG"),
                 orientation_of(file));
}

}  // namespace hmic
