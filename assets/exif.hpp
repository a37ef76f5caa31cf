#pragma once

#include <optional>

#include "assets/image.hpp"
#include "support/bytes.hpp"

namespace hmic {

// How stored pixels become the picture that every viewer shows: first mirrored, then transposed.
struct Orientation {
  bool mirror_x = false;
  bool mirror_y = false;
  bool transpose = false;
  friend bool operator==(const Orientation&, const Orientation&) = default;
};

// From the data of a JPEG's APP1 segment. Nothing if that is not Exif, is damaged or does not say.
std::optional<Orientation> exif_orientation(ByteView segment);
// From the data of a PNG's eXIf chunk, which has no signature before it.
std::optional<Orientation> tiff_orientation(ByteView tiff);

Size upright(Size stored, Orientation orientation);
Image upright(Image stored, Orientation orientation);

}  // namespace hmic
