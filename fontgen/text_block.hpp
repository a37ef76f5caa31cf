#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "fontgen/typeface.hpp"
#include "support/geometry.hpp"

// Text that is drawn when compiling: shaped, wrapped and aligned, in any script.
namespace hmic {

enum class TextAlign : std::uint8_t { start, left, center, right };

struct TextStyle {
  std::vector<Typeface> faces;         // The first that has a character supplies it.
  int height = 24;                     // Of a line, in pixels, as for a panel's own fonts.
  TextAlign align = TextAlign::start;  // `start` is right for a right-to-left paragraph.
  int line_gap = 0;
  bool smooth = true;  // If not, it is hinted for one bit a pixel, and coverage is 0 or 255.
};

struct TextExtent {
  Size size;               // The widest line, and all lines.
  std::u32string missing;  // The characters that no face has.
};

struct TextBlock : TextExtent {
  Rect ink;  // From the top left of the block. It may reach a little outside.
  std::vector<std::uint8_t> coverage;  // Of `ink`, top row first.
};

// Lines end at '\n'; with a `width` they also wrap, and are aligned within it. Both functions are
// safe to call from several threads, and throw InputError for a damaged face or a huge text.
TextExtent measure_text(std::string_view utf8, const TextStyle& style, std::optional<int> width);
TextBlock draw_text(std::string_view utf8, const TextStyle& style, std::optional<int> width);

// "sans", "sans-bold" and "mono", which are part of the program.
std::span<const std::string_view> built_in_face_names();
std::optional<Typeface> built_in_face(std::string_view name);
std::string_view built_in_face_licence();

}  // namespace hmic
