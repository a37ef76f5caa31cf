#include <doctest/doctest.h>
#include <fmt/core.h>
#include <zlib.h>

#include <fstream>
#include <random>

#include "assets/picture_formats.hpp"
#include "assets/picture_reader.hpp"
#include "assets/png_reader.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "tests/unit/helpers.hpp"

namespace hmic {
namespace {

using test::from_hex;

constexpr Color kRed{255, 0, 0};
constexpr Color kLime{0, 255, 0};
constexpr Color kBlue{0, 0, 255};
constexpr Color kWhite{255, 255, 255};

std::filesystem::path data_path(const std::string& name) {
  return std::filesystem::path(HMIC_SOURCE_DIR) / "tests/unit/assets/data" / name;
}

Bytes data(const std::string& name) { return read_file(data_path(name)); }

// Empty if the picture decodes.
std::string error_of(ByteView file) {
  try {
    decode_picture(file);
  } catch (const InputError& error) {
    return error.what();
  }
  return "";
}

bool is_near(Color a, Color b) {
  return std::abs(a.red - b.red) + std::abs(a.green - b.green) + std::abs(a.blue - b.blue) <= 6 &&
         a.alpha == b.alpha;
}

void check_quarters(const std::string& name) {
  CAPTURE(name);
  const Image image = decode_picture(data(name));
  REQUIRE(image.size == Size{32, 16});
  CHECK(picture_size(data(name)) == image.size);
  CHECK(is_near(image.at(0, 0), kRed));
  CHECK(is_near(image.at(31, 0), kLime));
  CHECK(is_near(image.at(0, 15), kBlue));
  CHECK(is_near(image.at(31, 15), kWhite));
}

struct Bmp {
  Size size;
  int depth = 24;
  int compression = 0;
  std::string_view table;  // The palette or the masks.
  std::string_view pixels;

  Bytes bytes() const {
    Bytes file = from_hex("424D 00000000 00000000");
    append_le(file, 4, 54 + from_hex(table).size());
    for (const int value :
         {40, size.width, size.height, depth << 16 | 1, compression, 0, 0, 0, 0, 0}) {
      append_le(file, 4, value);
    }
    append(file, from_hex(table));
    append(file, from_hex(pixels));
    return file;
  }

  std::vector<Color> decoded() const { return decode_picture(bytes()).pixels; }
};

constexpr Bmp kTrueColor{.size = {1, 2}, .pixels = "0000FF00 FF0000"};
// A run of two, the row's end, a jump of one, three literal pixels, the picture's end.
constexpr Bmp kRunLength{.size = {4, 2},
                         .depth = 4,
                         .compression = 2,
                         .table = "FFFFFF00 0000FF00 FF000000",
                         .pixels = "0212 0000 00020100 00032120 0001"};

TEST_CASE("PngSuite and BMP Suite give the pixels that ImageMagick sees") {
  if (!test::have_corpus()) return;
  std::ifstream list(data_path("suite_checksums.txt"));
  int count = 0;
  std::string name;
  for (uLong expected = 0; list >> std::hex >> expected >> name; ++count) {
    CAPTURE(name);
    const Bytes file = read_file(test::corpus_path("images") / name);
    const Image image = decode_picture(file);
    CHECK(picture_size(file) == image.size);
    const auto* bytes = reinterpret_cast<const Bytef*>(image.pixels.data());
    CHECK(crc32_z(0, bytes, image.pixels.size() * sizeof(Color)) == expected);
  }
  CHECK(count == 160 + 23);
}

TEST_CASE("the quick way with PNG gives what stb_image gives, on all of PngSuite") {
  if (!test::have_corpus()) return;
  int quick = 0;
  for (const auto& entry : std::filesystem::directory_iterator(test::corpus_path("images/png"))) {
    if (entry.path().extension() != ".png") continue;
    CAPTURE(entry.path());
    const Bytes file = read_file(entry.path());
    const std::optional<Image> image = decode_plain_png(file);
    if (!image) continue;
    CHECK(*image == decode_with_stb(file, image->size, "PNG"));
    ++quick;
  }
  CHECK(quick >= 25);
}

TEST_CASE("each kind of picture gives the same colours") {
  for (const char* name :
       {"quarters.png", "quarters.gif", "progressive.jpg", "cmyk.jpg", "ycck.jpg"})
    check_quarters(name);
}

TEST_CASE("a JPEG is turned upright") {
  for (int value = 1; value <= 8; ++value)
    check_quarters("orientation" + std::to_string(value) + ".jpg");
}

TEST_CASE("a BMP's rows run either way") {
  CHECK(kTrueColor.decoded() == std::vector{kBlue, kRed});
  CHECK(Bmp{.size = {1, -2}, .pixels = kTrueColor.pixels}.decoded() == std::vector{kRed, kBlue});
}

TEST_CASE("a BMP's alpha counts unless it is all zero") {
  CHECK(Bmp{.size = {2, 1}, .depth = 32, .pixels = "0000FF00 FF000000"}.decoded() ==
        std::vector{kRed, kBlue});
  CHECK(Bmp{.size = {2, 1}, .depth = 32, .pixels = "0000FF00 FF0000FF"}.decoded() ==
        std::vector{Color{255, 0, 0, 0}, kBlue});
}

TEST_CASE("a run-length BMP may jump over pixels") {
  CHECK(kRunLength.decoded() ==
        std::vector{kWhite, kBlue, kRed, kBlue, kRed, kBlue, kWhite, kWhite});
}

std::vector<Bytes> one_of_each_kind() {
  return {data("quarters.png"),    data("quarters.gif"), data("orientation6.jpg"),
          data("progressive.jpg"), kTrueColor.bytes(),   kRunLength.bytes()};
}

TEST_CASE("bytes after a picture are ignored") {
  for (Bytes file : one_of_each_kind()) {
    const Image whole = decode_picture(file);
    append(file, as_bytes("and some more"));
    CHECK(decode_picture(file) == whole);
  }
}

TEST_CASE("a picture that is cut off anywhere is an error") {
  for (const Bytes& file : one_of_each_kind()) {
    // A GIF's last byte only says that no more frames follow.
    const std::size_t needed = file.size() - (as_text(file).starts_with("GIF") ? 1 : 0);
    for (std::size_t length = 8; length < needed; ++length) {
      CAPTURE(length);
      REQUIRE(error_of(ByteView(file).first(length))
                  .ends_with(fmt::format("file is cut off at offset 0x{:X}", length)));
    }
  }
}

TEST_CASE("a damaged PNG is noticed") {
  Bytes file = data("quarters.png");
  file[as_text(file).find("IDAT") + 12] ^= 1U;
  CHECK(error_of(file) ==
        "the PNG file cannot be decoded: the checksum of its IDAT chunk is wrong");
}

TEST_CASE("a changed byte gives an input error or a picture of the announced size") {
  std::mt19937 random(1);
  for (const Bytes& original : one_of_each_kind()) {
    for (int round = 0; round < 100; ++round) {
      Bytes file = original;
      file[random() % file.size()] ^= 1U << random() % 8;
      if (error_of(file).empty()) REQUIRE(decode_picture(file).size == picture_size(file));
    }
  }
}

TEST_CASE("a picture's size is checked before its pixels") {
  CHECK(picture_size(Bmp{.size = {8192, 8192}}.bytes()) == Size{8192, 8192});
  CHECK_THROWS_AS(decode_picture(Bmp{.size = {8193, 1}}.bytes()), LimitError);
  CHECK_THROWS_AS(decode_picture(Bmp{.size = {1, INT32_MIN}}.bytes()), LimitError);
  CHECK_THROWS_AS(decode_picture(from_hex("474946383961 FFFF FFFF")), LimitError);
  CHECK_THROWS_AS(decode_picture(from_hex("89504E470D0A1A0A 0000000D 49484452 FFFFFFFF 00000001")),
                  LimitError);
  CHECK(error_of(Bmp{.size = {0, 5}}.bytes()) == "the picture gives its size as 0x5");
}

TEST_CASE("a picture in another format is called by its name") {
  CHECK(error_of(data("quarters.webp")) == "the file is in WebP format, not PNG, JPEG, BMP or GIF");
  CHECK(error_of(from_hex("49492A00 08000000")).starts_with("the file is in TIFF"));
  CHECK(error_of(as_bytes("8BPS")).starts_with("the file is in Photoshop"));
  CHECK(error_of(as_bytes("....ftypheic")).starts_with("the file is in HEIC"));
  CHECK(error_of(as_bytes("<?xml version='1.0'?>\n<svg/>")).starts_with("the file is in SVG"));
  CHECK(error_of(as_bytes("hello")) == "the file is not a PNG, JPEG, BMP or GIF picture");
  CHECK(error_of({}) == "the file is empty");
}

}  // namespace
}  // namespace hmic
