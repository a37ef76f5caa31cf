// stb_image reads zeros past the end of a file. So the blocks are walked first, lest a damaged
// picture reach the panel unnoticed.
#include "assets/picture_formats.hpp"

namespace hmic {
namespace {

class GifWalker {
 public:
  explicit GifWalker(ByteView file) : rest_(file) {}

  // Later frames are not used, so they need not be whole.
  void skip_first_frame() {
    skip_palette(take(kScreenBytes)[10]);
    std::uint8_t block = 0;
    while ((block = take(1)[0]) == kExtension) skip_data();
    if (block != kFrame) throw_unreadable("GIF", "it holds no frame");
    skip_palette(take(kFrameBytes).back());
    skip_data();
  }

 private:
  static constexpr std::size_t kScreenBytes = 13;
  static constexpr std::size_t kFrameBytes = 9;
  static constexpr std::uint8_t kExtension = 0x21;
  static constexpr std::uint8_t kFrame = 0x2C;

  ByteView take(std::size_t count) { return take_bytes(rest_, count, "GIF"); }

  void skip_palette(std::uint8_t flags) {
    if ((flags & 0x80U) != 0) take(std::size_t{3} << ((flags & 7U) + 1));
  }

  // One byte (a label or a code size), then counted runs up to an empty one.
  void skip_data() {
    take(1);
    while (const std::uint8_t count = take(1)[0]) take(count);
  }

  ByteView rest_;
};

}  // namespace

Size gif_size(ByteView file) {
  if (file.size() < 10) throw_cut_off("GIF");
  return checked_picture_size(read_le(file, 6, 2), read_le(file, 8, 2));
}

Image decode_gif(ByteView file) {
  const Size size = gif_size(file);
  GifWalker(file).skip_first_frame();
  return decode_with_stb(file, size, "GIF");
}

}  // namespace hmic
