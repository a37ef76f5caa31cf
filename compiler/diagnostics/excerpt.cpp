#include "compiler/diagnostics/excerpt.hpp"

#include <fmt/core.h>
#include <utf8proc.h>

#include <algorithm>

#include "support/encoding.hpp"

namespace hmic {
namespace {

constexpr int kMostShown = 120;  // Characters of one line.
constexpr int kShownBefore = 40;
constexpr int kTabStop = 4;
constexpr std::string_view kCut = "...";

bool is_control(char32_t code) {
  return code < 0x20 || (code >= 0x7F && code < 0xA0) || (code >= 0x2028 && code <= 0x202E) ||
         (code >= 0x2066 && code <= 0x2069);
}

std::string spell(char32_t code) {
  if (!is_control(code)) return to_utf8({&code, 1});
  if (code == '\n') return "\\n";
  if (code == '\t') return "\\t";
  const auto number = static_cast<std::uint32_t>(code);
  return code < 0x100 ? fmt::format("\\x{:02X}", number) : fmt::format("\\u{:04X}", number);
}

// Adds a character to a line that is `cells` wide so far, and returns the cells it takes.
int show(char32_t code, int cells, std::string& line) {
  const std::string shown =
      code == '\t' ? std::string(kTabStop - cells % kTabStop, ' ') : spell(code);
  line += shown;
  return is_control(code) ? static_cast<int>(shown.size())
                          : utf8proc_charwidth(static_cast<utf8proc_int32_t>(code));
}

// The offset of the character that is `count` after the one at `at`, or the end.
std::size_t skip_characters(std::string_view utf8, std::size_t at, int count) {
  for (; at < utf8.size(); ++at) {
    if (starts_character(utf8[at]) && count-- == 0) break;
  }
  return at;
}

// The offset of the character that is `count` before the one at `at`, or the start.
std::size_t skip_back(std::string_view utf8, std::size_t at, int count) {
  while (at > 0 && count > 0) {
    if (starts_character(utf8[--at])) --count;
  }
  return at;
}

}  // namespace

std::string printable(std::string_view text) {
  std::string result;
  for (const char32_t code : to_code_points(text)) result += spell(code);
  return result;
}

Excerpt excerpt_of(const Position& position) {
  // A line may be megabytes long, so only the surroundings of the place are decoded.
  const int skipped = std::max(position.column - 2 - kMostShown, 0);
  const int start = position.column - 1 - skipped;
  const std::size_t from = skip_back(position.line_text, position.offset_in_line, start);
  const std::size_t to = skip_characters(position.line_text, from, 3 * kMostShown);
  const std::u32string codes = to_code_points(position.line_text.substr(from, to - from));
  const int size = static_cast<int>(codes.size());
  const int first = std::clamp(start - kShownBefore, 0, std::max(size - kMostShown, 0));
  const int last = std::min(first + kMostShown, size);

  Excerpt excerpt;
  if (first > 0) excerpt.line = kCut;
  int cells = static_cast<int>(excerpt.line.size());
  int covered = 0;
  excerpt.indent = cells;
  for (int i = first; i < last; ++i) {
    const int width = show(codes[i], cells, excerpt.line);
    cells += width;
    if (i < start) {
      excerpt.indent = cells;
    } else if (i < position.end_column - 1 - skipped) {
      covered += width;
    }
  }
  if (last < size) excerpt.line += kCut;
  excerpt.width = std::max(covered, 1);
  return excerpt;
}

}  // namespace hmic
