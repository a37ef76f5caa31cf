#pragma once

#include "assets/image.hpp"
#include "support/bytes.hpp"

// PNG, JPEG, BMP and GIF, told apart by content. These functions throw InputError or LimitError.
namespace hmic {

inline constexpr int kMaxPictureSide = 8192;

// Reads only the header. Equals decode_picture(file).size.
Size picture_size(ByteView file);

// A JPEG or PNG is turned upright as its Exif data says. Of an animation, this is the first frame.
Image decode_picture(ByteView file);

// Whether a program that goes by the extension, and knows nothing of Exif or CMYK, shows the same.
bool suits_any_reader(ByteView file, std::string_view extension);

}  // namespace hmic
