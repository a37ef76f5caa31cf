#pragma once

#include <cstdint>
#include <string_view>

#include "assets/image.hpp"
#include "support/bytes.hpp"

// The readers behind picture_reader.hpp. Each is given a file that starts with its signature, and
// checks the size before it allocates.
namespace hmic {

static_assert(sizeof(Color) == 4, "libraries fill an Image as red, green, blue and alpha bytes");

Size bmp_size(ByteView file);
Size gif_size(ByteView file);
Size jpeg_size(ByteView file);
Size png_size(ByteView file);

Image decode_bmp(ByteView file);
Image decode_gif(ByteView file);
Image decode_jpeg(ByteView file);
Image decode_png(ByteView file);

bool is_png_upright(ByteView file);
bool is_jpeg_upright_without_inks(ByteView file);

// For a file whose header gives this size.
Image decode_with_stb(ByteView file, Size size, std::string_view format);

inline constexpr std::string_view kPngSignature = "\x89PNG\r\n\x1A\n";
enum class PngColorType : std::uint8_t { rgb = 2, palette = 3, rgba = 6 };

// Throws unless both sides are from 1 to kMaxPictureSide.
Size checked_picture_size(std::int64_t width, std::int64_t height);

// Removes `count` bytes from the front of `rest`. Throws if the file has fewer.
ByteView take_bytes(ByteView& rest, std::size_t count, std::string_view format);

[[noreturn]] void throw_cut_off(std::string_view format);
[[noreturn]] void throw_unreadable(std::string_view format, std::string_view reason);

// For formats without transparency: the row laid over black. It is made in `room` if it must be.
std::span<const Color> opaque_row(const Image& image, int y, std::vector<Color>& room);

// Up to 8 bits a pixel, the caller appends the palette.
void append_bmp_header(Bytes& file, Size size, int bits, std::size_t pixel_bytes);

}  // namespace hmic
