#include "fontgen/grey_font.hpp"

#include <algorithm>

#include "fontgen/cell_fitter.hpp"
#include "fontgen/grey_format.hpp"
#include "fontgen/rasterizer.hpp"
#include "support/dgus_container.hpp"

namespace hmic {
namespace {

using namespace grey_format;

// The em, in 64ths of the cell's height, at which capitals match those of one-bit fonts.
constexpr int kEmShare = 55;

struct Glyph {
  char32_t character;
  int code;
};

std::size_t table_offset(const BitmapFont& font) {
  return font.grey == GreyKind::one_size ? kOneSizeTable : kByWidthTable;
}

std::size_t packed_bytes(Size size) { return divide_up(size.width * size.height, 2); }

std::vector<Glyph> glyphs_of(const BitmapFont& font) {
  std::vector<Glyph> glyphs;
  for (int code = ' ' + 1; code < kEntries; ++code) {
    const auto character = font.encoding.character_of(static_cast<std::uint16_t>(code));
    if (character && font.has_glyph(*character)) glyphs.push_back({*character, code});
  }
  return glyphs;
}

// The part of source pixel `from` that lies in pixel `to`, in units of 1 / `to_count` of it.
int share(int from, int from_count, int to, int to_count) {
  return std::min((from + 1) * to_count, (to + 1) * from_count) -
         std::max(from * to_count, to * from_count);
}

// Averages the pixels into a box that is no larger.
Coverage shrunk(const Coverage& ink, Rect box) {
  const Rect& was = ink.box;
  Coverage result{box, Bytes(static_cast<std::size_t>(box.width) * box.height), ink.advance};
  for (int y = 0; y < box.height; ++y) {
    for (int x = 0; x < box.width; ++x) {
      std::int64_t sum = 0;
      for (int v = y * was.height / box.height; v * box.height < (y + 1) * was.height; ++v) {
        for (int u = x * was.width / box.width; u * box.width < (x + 1) * was.width; ++u) {
          sum += std::int64_t{ink.pixels[v * was.width + u]} * share(u, was.width, x, box.width) *
                 share(v, was.height, y, box.height);
        }
      }
      result.pixels[y * box.width + x] = static_cast<std::uint8_t>(sum / was.width / was.height);
    }
  }
  return result;
}

// Draws the characters of one font, from the first face that has each.
class Painter {
 public:
  explicit Painter(const BitmapFont& font) : font_(font), cell_(*font.cell) {
    for (const Typeface& face : font.faces) faces_.emplace_back(face.file(), face.face_index());
  }

  // The box is within the cell, and `advance` is the width for the glyph's entry.
  Coverage draw(char32_t character) {
    const Coverage ink = cover(character);
    const int advance = std::clamp(ink.advance, 1, cell_.width);
    if (ink.pixels.empty()) return {.advance = advance};
    const bool has_margins = font_.grey == GreyKind::by_width;
    const int room = has_margins ? std::max(1, cell_.width - 1) : cell_.width;
    const int top = baseline_of(cell_.height) + ink.box.y;
    Rect box = {0, std::clamp(top, 0, cell_.height - 1), std::min(ink.box.width, room), 0};
    box.height = std::clamp(top + ink.box.height - box.y, 1, cell_.height - box.y);
    const int width = has_margins ? std::max(advance, box.width) : box.width;
    if (has_margins)
      box.x = ink.advance > width ? (width - box.width) / 2
                                  : std::clamp(ink.box.x, 0, width - box.width);
    Coverage fitted = shrunk(ink, box);
    fitted.advance = width;
    return fitted;
  }

 private:
  Coverage cover(char32_t character) {
    for (std::size_t i = 0; i < faces_.size(); ++i) {
      const Typeface& face = font_.faces[i];
      if (is_blank(character) ? !face.lists(character) : !face.has_glyph(character)) continue;
      return faces_[i].cover(faces_[i].glyph_id(character), kEmShare * cell_.height, 0, true);
    }
    return {.advance = cell_.width / 2};
  }

  const BitmapFont& font_;
  Size cell_;
  std::vector<Rasterizer> faces_;
};

void append_pixels(Bytes& file, const Coverage& ink, Size stored) {
  const std::size_t start = file.size();
  file.resize(start + packed_bytes(stored));
  for (int y = 0; y < ink.box.height; ++y) {
    for (int x = 0; x < ink.box.width; ++x) {
      const int level = (ink.pixels[y * ink.box.width + x] + 8) / 17;
      const int pixel = (ink.box.y + y) * stored.width + ink.box.x + x;
      file[start + pixel / 2] |= static_cast<std::uint8_t>(pixel % 2 == 0 ? level << 4 : level);
    }
  }
}

void append_one_size_header(Bytes& file, Size cell, std::size_t glyphs) {
  append_be(file, 2, glyphs);
  append_be(file, 5, 0x0000800004);  // As in the one real file; nothing explains it.
  append_be(file, 1, cell.width);
  append_be(file, 1, cell.height);
  append_be(file, 1, 1);
}

// Wider widgets get this size too, as they get the largest in real files.
void append_directory(Bytes& file, Size cell) {
  append_be(file, 1, 1);
  file.resize(kDirectory);
  for (int width = kNarrowestWidget; width <= kWidestWidget; ++width) {
    const bool is_served = width >= cell.width;
    append_be(file, 4, is_served ? 0x5A000001 | cell.width << 16 | cell.height << 8 : 0);
    append_be(file, 4, is_served ? kByWidthTable : 0);
  }
}

}  // namespace

Bytes render_grey_font(const BitmapFont& font) {
  const Size cell = *font.cell;
  const bool one_size = font.grey == GreyKind::one_size;
  const std::vector<Glyph> glyphs = glyphs_of(font);
  Bytes file = DgusContainer{"DGUS_2", static_cast<std::uint8_t>(font.grey)}.start();
  if (one_size) {
    append_one_size_header(file, cell, glyphs.size());
  } else {
    append_directory(file, cell);
  }
  file.resize(table_offset(font) + kEntries * kEntryBytes);

  const auto set_entry = [&](int code, int width, std::uint32_t mark) {
    const std::size_t entry = table_offset(font) + code * kEntryBytes;
    write_be(file, entry, 1, width);
    write_be(file, entry + 1, 4, mark);
  };
  Painter painter(font);
  set_entry('\n', cell.width, kLineFeedMark);
  set_entry('\r', cell.width, kReturnMark);
  set_entry(' ', painter.draw(U' ').advance, kSpaceMark);
  for (const Glyph& glyph : glyphs) {
    const Coverage ink = painter.draw(glyph.character);
    set_entry(glyph.code, ink.advance, kGlyphMark + static_cast<std::uint32_t>(file.size()));
    append_pixels(file, ink, {one_size ? cell.width : ink.advance, cell.height});
  }
  DgusContainer::seal(file);
  return file;
}

std::size_t grey_font_size(const BitmapFont& font) {
  if (font.grey == GreyKind::by_width) return render_grey_font(font).size();
  return kOneSizeTable + kEntries * kEntryBytes + glyphs_of(font).size() * packed_bytes(*font.cell);
}

}  // namespace hmic
