#include "fontgen/text_block.hpp"

#include <fmt/core.h>
#include <linebreak.h>

#include <algorithm>
#include <numeric>

#include "fontgen/shaper.hpp"
#include "support/encoding.hpp"
#include "support/error.hpp"

namespace hmic {
namespace {

constexpr std::size_t kMaxCharacters = 10'000;
constexpr std::int64_t kMaxPixels = 64'000'000;

struct Line {
  std::vector<ShapedGlyph> glyphs;
  int width = 0;  // In 64ths of a pixel.
  bool right_to_left = false;
};

Interval without_end_spaces(std::u32string_view text, Interval characters) {
  while (characters.size() > 0 && text[characters.last()] == U' ') --characters.end;
  return characters;
}

// Fills each line as far as it goes. A word that is wider than a line stays whole, and shows as
// text that does not fit.
std::vector<Interval> wrap(std::u32string_view text, const Paragraph& paragraph, int width) {
  const auto length = static_cast<int>(text.size());
  std::vector<std::int64_t> before(length + 1);
  for (const ShapedGlyph& glyph : paragraph.shape({0, length}))
    before[glyph.character + 1] += glyph.advance;
  std::partial_sum(before.begin(), before.end(), before.begin());
  std::vector<char> breaks(length);
  set_linebreaks_utf32(reinterpret_cast<const utf32_t*>(text.data()), length, nullptr,
                       breaks.data());

  std::vector<Interval> lines = {{0, 0}};
  for (int end = 1; end <= length; ++end) {
    if (end < length && breaks[end - 1] != LINEBREAK_ALLOWBREAK) continue;
    const Interval longer = without_end_spaces(text, {lines.back().first, end});
    const bool fits = before[longer.end] - before[longer.first] <= std::int64_t{width} * kPixel;
    if (!fits && lines.back().size() > 0) lines.push_back({lines.back().end, end});
    lines.back().end = end;
  }
  for (Interval& line : lines) line = without_end_spaces(text, line);
  return lines;
}

std::vector<Line> set_lines(std::u32string_view text, const TextStyle& style,
                            std::optional<int> width) {
  if (text.ends_with(U'\n')) text.remove_suffix(1);  // As a YAML block has it.
  std::vector<Line> lines;
  for (std::size_t start = 0; start <= text.size();) {
    const std::u32string_view part = text.substr(start, text.find(U'\n', start) - start);
    start += part.size() + 1;
    const Paragraph paragraph(part, style);
    const Interval whole = {0, static_cast<int>(part.size())};
    for (const Interval characters : width ? wrap(part, paragraph, *width) : std::vector{whole}) {
      Line& line =
          lines.emplace_back(Line{paragraph.shape(characters), 0, paragraph.is_right_to_left()});
      for (const ShapedGlyph& glyph : line.glyphs) line.width += glyph.advance;
    }
  }
  return lines;
}

std::u32string characters_of(std::string_view utf8) {
  std::u32string text = to_code_points(utf8);
  if (text.size() > kMaxCharacters) {
    throw LimitError(fmt::format("the text has more than {} characters", kMaxCharacters),
                     "spread it over several pages");
  }
  std::ranges::replace(text, U'\t', U' ');
  std::erase(text, U'\r');
  return text;
}

TextExtent extent_of(const std::vector<Line>& lines, std::u32string_view text,
                     const TextStyle& style) {
  TextExtent extent;
  extent.size.height =
      static_cast<int>(lines.size()) * (style.height + style.line_gap) - style.line_gap;
  for (const Line& line : lines)
    extent.size.width = std::max(extent.size.width, divide_up(line.width, kPixel));
  if (std::int64_t{extent.size.width} * extent.size.height > kMaxPixels) {
    throw LimitError(fmt::format("the text would cover more than {} pixels", kMaxPixels),
                     "shorten it, or lower its 'height'");
  }
  for (const char32_t character : text) {
    const bool is_missing = character != U'\n' && face_for(character, style) == nullptr;
    if (is_missing && extent.missing.find(character) == std::u32string::npos)
      extent.missing += character;
  }
  return extent;
}

// A whole number of pixels, so that a word looks the same wherever it stands.
int indent_of(const Line& line, TextAlign align, int width) {
  const int spare = width - divide_up(line.width, kPixel);
  if (align == TextAlign::center) return spare / 2;
  return align == TextAlign::right || (align == TextAlign::start && line.right_to_left) ? spare : 0;
}

Rect united(const Rect& first, const Rect& second) {
  const int left = std::min(first.x, second.x);
  const int top = std::min(first.y, second.y);
  return {left, top, std::max(first.right(), second.right()) - left,
          std::max(first.bottom(), second.bottom()) - top};
}

void merge(const std::vector<Coverage>& glyphs, TextBlock& block) {
  for (const Coverage& glyph : glyphs)
    block.ink = block.ink.empty() ? glyph.box : united(block.ink, glyph.box);
  block.coverage.resize(static_cast<std::size_t>(block.ink.width) * block.ink.height);
  for (const Coverage& glyph : glyphs) {
    auto source = glyph.pixels.begin();
    for (int y = glyph.box.y; y < glyph.box.bottom(); ++y) {
      auto target = block.coverage.begin() +
                    static_cast<std::ptrdiff_t>(y - block.ink.y) * block.ink.width +
                    (glyph.box.x - block.ink.x);
      for (int x = 0; x < glyph.box.width; ++x, ++target)
        *target = static_cast<std::uint8_t>(std::min(255, *target + *source++));
    }
  }
}

}  // namespace

TextExtent measure_text(std::string_view utf8, const TextStyle& style, std::optional<int> width) {
  const std::u32string text = characters_of(utf8);
  return extent_of(set_lines(text, style, width), text, style);
}

TextBlock draw_text(std::string_view utf8, const TextStyle& style, std::optional<int> width) {
  const std::u32string text = characters_of(utf8);
  const std::vector<Line> lines = set_lines(text, style, width);
  TextBlock block{extent_of(lines, text, style)};
  const LineMetrics metrics = line_metrics(style);

  std::vector<Coverage> glyphs;
  int baseline = metrics.baseline;
  for (const Line& line : lines) {
    int pen = indent_of(line, style.align, width.value_or(block.size.width)) * kPixel;
    for (const ShapedGlyph& shaped : line.glyphs) {
      const int x = pen + shaped.offset.x;
      Coverage glyph = shaped.face->cover(shaped.id, metrics.em,
                                          style.smooth ? x & (kPixel - 1) : 0, style.smooth);
      glyph.box.x += x >> 6;
      glyph.box.y += baseline + shaped.offset.y / kPixel;
      if (!glyph.box.empty()) glyphs.push_back(std::move(glyph));
      pen += shaped.advance;
    }
    baseline += style.height + style.line_gap;
  }
  merge(glyphs, block);
  return block;
}

}  // namespace hmic
