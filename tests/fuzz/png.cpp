// Checksums and compression would stop nearly every mutation, so an input is the bare content of a
// PNG file: colour type, width, height, numbers of colours and of alphas, and then their bytes and
// the filtered rows. An input that starts like a PNG file is taken as one.
#include <libdeflate.h>

#include <memory>

#include "assets/picture_formats.hpp"
#include "assets/png_reader.hpp"
#include "support/error.hpp"
#include "tests/fuzz/fuzz_target.hpp"

namespace hmic::fuzz {
namespace {

constexpr std::size_t kNumbers = 5;
constexpr int kMostPixels = 1 << 16;

void append_chunk(Bytes& file, std::string_view type, ByteView data) {
  Bytes summed = to_bytes(type);
  append(summed, data);
  append_be(file, 4, data.size());
  append(file, summed);
  append_be(file, 4, libdeflate_crc32(0, summed.data(), summed.size()));
}

Bytes deflate(ByteView bytes) {
  const std::unique_ptr<libdeflate_compressor, decltype(&libdeflate_free_compressor)> packer(
      libdeflate_alloc_compressor(0), libdeflate_free_compressor);
  Bytes packed(libdeflate_zlib_compress_bound(packer.get(), bytes.size()));
  packed.resize(libdeflate_zlib_compress(packer.get(), bytes.data(), bytes.size(), packed.data(),
                                         packed.size()));
  return packed;
}

Bytes file_of(ByteView content) {
  ByteView rest = content;
  const ByteView numbers = take_bytes(rest, kNumbers, "PNG");
  Bytes header;
  append_be(header, 4, numbers[1]);
  append_be(header, 4, numbers[2]);
  append(header, Bytes{8, numbers[0], 0, 0, 0});
  Bytes file = to_bytes(kPngSignature);
  append_chunk(file, "IHDR", header);
  if (numbers[3] > 0) append_chunk(file, "PLTE", take_bytes(rest, 3UL * numbers[3], "PNG"));
  if (numbers[4] > 0) append_chunk(file, "tRNS", take_bytes(rest, numbers[4], "PNG"));
  append_chunk(file, "IDAT", deflate(rest));
  append_chunk(file, "IEND", {});
  return file;
}

// A row with each filter.
Bytes direct_colors(PngColorType type, int pixel_bytes, std::uint8_t width) {
  Bytes content = {static_cast<std::uint8_t>(type), width, 6, 0, 0};
  for (const std::uint8_t filter : Bytes{4, 0, 1, 2, 3, 4}) {
    content.push_back(filter);
    for (int i = 0; i < width * pixel_bytes; ++i) {
      content.push_back(static_cast<std::uint8_t>(content.size() * content.size() / 3));
    }
  }
  return content;
}

std::vector<Bytes> seeds() {
  const Bytes indexed = {3, 2, 2, 2, 1, 1, 2, 3, 4, 5, 6, 128, 0, 0, 1, 0, 1, 0};
  return {direct_colors(PngColorType::rgb, 3, 1), direct_colors(PngColorType::rgb, 3, 19),
          direct_colors(PngColorType::rgba, 4, 9), indexed, file_of(indexed)};
}

bool run(ByteView input) {
  Bytes file(input.begin(), input.end());
  std::optional<Image> image;
  try {
    if (!as_text(input).starts_with(kPngSignature)) file = file_of(input);
    const Size size = png_size(file);
    if (size.width * size.height <= kMostPixels) image = decode_plain_png(file);
  } catch (const InputError&) {
    return false;
  }
  if (!image) return false;
  require(image->pixels == decode_with_stb(file, image->size, "PNG").pixels,
          "the quick way gives the pixels that stb_image gives");
  return true;
}

}  // namespace

const Target kPng = {seeds, run};

}  // namespace hmic::fuzz
