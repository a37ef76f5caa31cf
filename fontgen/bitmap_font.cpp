#include "fontgen/bitmap_font.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <functional>
#include <span>

#include "fontgen/cell_fitter.hpp"
#include "fontgen/glyph_table.hpp"
#include "fontgen/grey_font.hpp"
#include "support/interval.hpp"

namespace hmic {
namespace {

// A task opens its own faces. The split does not depend on the number of threads, so neither
// does any state that a font's hinting program carries from glyph to glyph.
constexpr int kGlyphsPerTask = 512;

struct Task {
  Size cell;
  Interval glyphs;
  std::size_t offset;  // Of glyph 0 of this size.
};

bool is_control(char32_t character) {
  return character < 0x20 || (character >= 0x7F && character < 0xA0);
}

Encoding encoding_of(const BitmapFont& font) {
  return font.cell ? font.encoding : Encoding::ascii();
}

// Of each size.
int glyphs_in(const BitmapFont& font) {
  if (!font.cell) return kFont0Glyphs;
  const int complete = glyph_count(font.encoding.family());
  if (font.encoding.family() != Encoding::Family::unicode) return complete;
  const auto last_code = static_cast<char32_t>(complete - 1);
  if (font.last_character) return static_cast<int>(std::min(*font.last_character, last_code)) + 1;
  char32_t last = U' ';
  for (const Typeface& face : font.faces) {
    const std::span<const char32_t> characters = face.characters();
    // U+FFFF is no character, but ends many character maps.
    const auto end = std::ranges::lower_bound(characters, last_code);
    if (end != characters.begin()) last = std::max(last, *std::prev(end));
  }
  return static_cast<int>(last) + 1;
}

std::vector<Task> tasks_of(const BitmapFont& font) {
  std::vector<Task> tasks;
  const int count = glyphs_in(font);
  if (font.cell) {
    for (int first = 0; first < count; first += kGlyphsPerTask) {
      tasks.push_back({*font.cell, {first, std::min(first + kGlyphsPerTask, count)}, 0});
    }
  } else {
    for (int width = kFont0MinWidth; width <= kFont0MaxWidth; ++width) {
      tasks.push_back({{width, 2 * width}, {0, count}, font0_offset(width)});
    }
  }
  return tasks;
}

void draw(const BitmapFont& font, const Task& task, std::span<std::uint8_t> file) {
  const Encoding encoding = encoding_of(font);
  const std::size_t size = glyph_bytes(task.cell);
  std::vector<std::optional<CellFitter>> fitters(font.faces.size());
  for (int index = task.glyphs.first; index < task.glyphs.end; ++index) {
    const auto character = encoding.character_of(glyph_code(encoding.family(), index));
    if (!character || is_control(*character) || is_blank(*character)) continue;
    const std::span<std::uint8_t> glyph = file.subspan(task.offset + index * size, size);
    for (std::size_t i = 0; i < font.faces.size(); ++i) {
      if (!font.faces[i].lists(*character)) continue;
      std::optional<CellFitter>& fitter = fitters[i];
      if (!fitter) fitter.emplace(font.faces[i], task.cell);
      fitter->draw(*character, glyph);
      if (std::ranges::any_of(glyph, std::identity{})) break;
    }
  }
}

}  // namespace

bool BitmapFont::has_glyph(char32_t character) const {
  const Encoding stored = encoding_of(*this);
  const std::optional<std::uint16_t> code = stored.code_of(character);
  const std::optional<int> index = code ? glyph_index(stored.family(), *code) : std::nullopt;
  if (!index || *index >= glyphs_in(*this)) return false;
  const char32_t drawn = stored.character_of(*code).value_or(character);
  if (is_control(drawn)) return false;
  return is_blank(drawn) ||
         std::ranges::any_of(faces, [&](const Typeface& face) { return face.has_glyph(drawn); });
}

std::size_t BitmapFont::file_size() const {
  if (grey != GreyKind::none) return grey_font_size(*this);
  return cell ? glyphs_in(*this) * glyph_bytes(*cell) : kFont0Bytes;
}

std::string BitmapFont::key() const {
  const Size size = cell.value_or(Size{});
  std::string text =
      fmt::format("font {}x{} {} {} {}", size.width, size.height, encoding.name(),
                  static_cast<std::uint32_t>(last_character.value_or(0)), static_cast<int>(grey));
  for (const Typeface& face : faces) text += ' ' + face.key();
  return text;
}

Bytes BitmapFont::render(Workers& workers) const {
  if (grey != GreyKind::none) return render_grey_font(*this);
  Bytes file(file_size());
  const std::vector<Task> tasks = tasks_of(*this);
  workers.for_each(tasks.size(), [&](std::size_t i) { draw(*this, tasks[i], file); });
  return file;
}

}  // namespace hmic
