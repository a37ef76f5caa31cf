// libjpeg rather than stb_image, because it tells when data is missing or damaged.

// The library's headers must come in this order.
// clang-format off
#include <cstdio>
#include <jpeglib.h>
#include <jerror.h>
// clang-format on

#include <array>
#include <csetjmp>
#include <memory>

#include "assets/exif.hpp"
#include "assets/picture_formats.hpp"

namespace hmic {
namespace {

constexpr int kExifMarker = JPEG_APP0 + 1;

// The four bytes of each pixel hold cyan, magenta, yellow and black. Adobe stores them inverted.
void convert_inks(Image& image, bool inverted) {
  const auto light = [&](std::uint8_t ink) { return inverted ? ink : 255 - ink; };
  for (Color& pixel : image.pixels) {
    const auto shade = [&](std::uint8_t ink) {
      return static_cast<std::uint8_t>((light(ink) * light(pixel.alpha) + 127) / 255);
    };
    pixel = {shade(pixel.red), shade(pixel.green), shade(pixel.blue)};
  }
}

class JpegDecoder {
 public:
  explicit JpegDecoder(ByteView file) {
    jpeg_.err = jpeg_std_error(&errors_);
    jpeg_.client_data = this;
    errors_.error_exit = on_error;
    errors_.emit_message = on_message;
    guarded([&] {
      jpeg_create_decompress(&jpeg_);
      jpeg_mem_src(&jpeg_, file.data(), file.size());
      jpeg_save_markers(&jpeg_, kExifMarker, 0xFFFF);
      jpeg_read_header(&jpeg_, TRUE);
    });
    stored_size_ = checked_picture_size(jpeg_.image_width, jpeg_.image_height);
    orientation_ = find_orientation();
  }

  Size size() const { return upright(stored_size_, orientation_); }

  bool has_inks() const {
    return jpeg_.jpeg_color_space == JCS_CMYK || jpeg_.jpeg_color_space == JCS_YCCK;
  }
  bool is_upright() const { return orientation_ == Orientation{}; }

  Image decode() {
    const bool inks = has_inks();
    jpeg_.out_color_space = inks ? JCS_CMYK : JCS_EXT_RGBA;
    Image image = Image::filled(stored_size_, {});
    guarded([&] {
      jpeg_start_decompress(&jpeg_);
      for (int y = 0; y < stored_size_.height; ++y) {
        auto* row = reinterpret_cast<JSAMPLE*>(&image.at(0, y));
        jpeg_read_scanlines(&jpeg_, &row, 1);
      }
    });
    if (inks) convert_inks(image, jpeg_.saw_Adobe_marker != 0);
    return upright(std::move(image), orientation_);
  }

 private:
  // Exceptions must not pass through C code, so an error jumps back here first. `calls` must hold
  // nothing that has a destructor.
  template <typename Calls>
  void guarded(Calls calls) {
    if (setjmp(on_failure_) != 0) throw_error();
    calls();
  }

  [[noreturn]] static void on_error(j_common_ptr jpeg) {
    std::longjmp(static_cast<JpegDecoder*>(jpeg->client_data)->on_failure_, 1);
  }

  // After most warnings, the library goes on with invented pixels.
  static void on_message(j_common_ptr jpeg, int level) {
    const int code = jpeg->err->msg_code;
    const bool harmless = code == JWRN_EXTRANEOUS_DATA || code == JWRN_JFIF_MAJOR ||
                          code == JWRN_ADOBE_XFORM || code == JWRN_NOT_SEQUENTIAL;
    if (level < 0 && !harmless) on_error(jpeg);
  }

  [[noreturn]] void throw_error() {
    if (errors_.msg_code == JWRN_JPEG_EOF) throw_cut_off("JPEG");
    if (errors_.msg_code == JERR_IMAGE_TOO_BIG)
      checked_picture_size(jpeg_.image_width, jpeg_.image_height);
    std::array<char, JMSG_LENGTH_MAX> reason{};
    errors_.format_message(reinterpret_cast<j_common_ptr>(&jpeg_), reason.data());
    throw_unreadable("JPEG", reason.data());
  }

  Orientation find_orientation() const {
    for (const auto* marker = jpeg_.marker_list; marker != nullptr; marker = marker->next) {
      if (const auto found = exif_orientation({marker->data, marker->data_length})) return *found;
    }
    return {};
  }

  jpeg_error_mgr errors_{};
  jpeg_decompress_struct jpeg_{};
  // A member, so that it also runs when the constructor throws.
  std::unique_ptr<jpeg_decompress_struct, decltype(&jpeg_destroy_decompress)> cleanup_{
      &jpeg_, jpeg_destroy_decompress};
  std::jmp_buf on_failure_{};
  Size stored_size_;
  Orientation orientation_;
};

}  // namespace

Size jpeg_size(ByteView file) { return JpegDecoder(file).size(); }

bool is_jpeg_upright_without_inks(ByteView file) {
  const JpegDecoder decoder(file);
  return decoder.is_upright() && !decoder.has_inks();
}

Image decode_jpeg(ByteView file) { return JpegDecoder(file).decode(); }

}  // namespace hmic
