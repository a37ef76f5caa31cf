#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "fontgen/typeface.hpp"
#include "support/bytes.hpp"
#include "support/encoding.hpp"
#include "support/geometry.hpp"
#include "support/workers.hpp"

// HZK and DZK files, which are the same thing: bare arrays of one-bit glyphs. And grey fonts.
namespace hmic {

// The kinds of anti-aliased font, by the number in their header.
enum class GreyKind : std::uint8_t { none, one_size, by_width };

struct BitmapFont {
  std::vector<Typeface> faces;  // The first that has a glyph supplies it.
  // Without a cell this is font 0: ASCII in each size from 4x8 to 64x128.
  std::optional<Size> cell;
  Encoding encoding = Encoding::ascii();
  // Where a Unicode font ends; by default, with the last character of its faces.
  std::optional<char32_t> last_character;
  GreyKind grey = GreyKind::none;  // A grey font has a cell.

  // Whether the file has a place for the character and a face has its glyph.
  bool has_glyph(char32_t character) const;
  // Equals render(workers).size(). Only a grey font is drawn for it.
  std::size_t file_size() const;
  // Spells out all that the file depends on.
  std::string key() const;
  // Throws InputError for a damaged face.
  Bytes render(Workers& workers) const;
};

}  // namespace hmic
