#pragma once

#include <optional>

#include "assets/image.hpp"
#include "support/bytes.hpp"

namespace hmic {

// The quick way of decode_png, for what design tools export: 8 bits of RGB, RGBA or palette, not
// interlaced. Gives nothing for any other file, and throws InputError if its chunks are damaged.
std::optional<Image> decode_plain_png(ByteView file);

}  // namespace hmic
