#include "fontgen/shaper.hpp"

#include <fribidi.h>
#include <hb.h>

#include <algorithm>
#include <list>
#include <memory>
#include <new>

namespace hmic {
namespace {

template <typename T>
using Owned = std::unique_ptr<T, void (*)(T*)>;

Owned<hb_font_t> open_font(ByteView file, int face_index) {
  const Owned<hb_blob_t> blob(
      hb_blob_create(as_text(file).data(), file.size(), HB_MEMORY_MODE_READONLY, nullptr, nullptr),
      hb_blob_destroy);
  const Owned<hb_face_t> opened(hb_face_create(blob.get(), face_index), hb_face_destroy);
  return {hb_font_create(opened.get()), hb_font_destroy};
}

struct OpenFace {
  explicit OpenFace(const Typeface& typeface)
      : face(typeface),
        rasterizer(face.file(), face.face_index()),
        font(open_font(rasterizer.unpacked(), face.face_index())) {}

  Typeface face;
  Rasterizer rasterizer;
  Owned<hb_font_t> font;
};

// Neither library lets threads share a face whose size changes, and opening one costs more than
// drawing a label.
OpenFace& open_face(const Typeface& face) {
  thread_local std::list<OpenFace> faces;
  const auto found = std::ranges::find(
      faces, face.file().data(), [](const OpenFace& open) { return open.face.file().data(); });
  return found != faces.end() ? *found : faces.emplace_back(face);
}

hb_unicode_general_category_t category_of(char32_t character) {
  return hb_unicode_general_category(hb_unicode_funcs_get_default(), character);
}

bool joins_previous(char32_t character) {
  const hb_unicode_general_category_t category = category_of(character);
  return category == HB_UNICODE_GENERAL_CATEGORY_NON_SPACING_MARK ||
         category == HB_UNICODE_GENERAL_CATEGORY_FORMAT;
}

}  // namespace

const Typeface* face_for(char32_t character, const TextStyle& style) {
  for (const Typeface& face : style.faces) {
    if (face.has_glyph(character)) return &face;
  }
  const bool needs_none =
      is_blank(character) || category_of(character) == HB_UNICODE_GENERAL_CATEGORY_FORMAT;
  return needs_none ? &style.faces.front() : nullptr;
}

LineMetrics line_metrics(const TextStyle& style) {
  constexpr int kScale = 4096;
  hb_font_t* font = open_face(style.faces.front()).font.get();
  hb_font_set_scale(font, kScale, kScale);
  hb_font_extents_t extents{};
  hb_font_get_extents_for_direction(font, HB_DIRECTION_LTR, &extents);
  const std::int64_t line = std::max(kScale / 2, extents.ascender - extents.descender);
  const auto em = static_cast<int>(std::int64_t{style.height} * kPixel * kScale / line);
  const auto baseline =
      static_cast<int>((std::int64_t{style.height} * extents.ascender + line / 2) / line);
  // Hints are written for whole sizes.
  return {style.smooth ? em : std::max(kPixel, (em + kPixel / 2) / kPixel * kPixel), baseline};
}

Paragraph::Paragraph(std::u32string_view text, const TextStyle& style)
    : text_(text), style_(style), em_(line_metrics(style).em) {
  if (text.empty()) return;
  const std::vector<FriBidiChar> characters(text.begin(), text.end());
  std::vector<FriBidiLevel> levels(text.size());
  FriBidiParType direction = FRIBIDI_PAR_ON;
  if (fribidi_log2vis(characters.data(), static_cast<int>(text.size()), &direction, nullptr,
                      nullptr, nullptr, levels.data()) == 0) {
    throw std::bad_alloc();
  }
  right_to_left_ = direction == FRIBIDI_PAR_RTL;

  for (std::size_t i = 0; i < text.size(); ++i) {
    const Typeface* face = face_for(text[i], style);
    Look look = {levels[i], hb_unicode_script(hb_unicode_funcs_get_default(), text[i]),
                 face != nullptr ? face : &style.faces.front()};
    if (i > 0 && (look.script == HB_SCRIPT_COMMON || look.script == HB_SCRIPT_INHERITED))
      look.script = looks_.back().script;
    if (i > 0 && joins_previous(text[i]) && looks_.back().face->lists(text[i]))
      look.face = looks_.back().face;
    looks_.push_back(look);
  }
}

std::vector<ShapedGlyph> Paragraph::shape(Interval characters) const {
  std::vector<ShapedGlyph> glyphs;
  for (const Interval run : runs_from_left(characters)) shape_run(run, glyphs);
  return glyphs;
}

// Rule L2 of the Unicode bidirectional algorithm, on runs in place of characters.
std::vector<Interval> Paragraph::runs_from_left(Interval characters) const {
  std::vector<Interval> runs;
  int highest = 0;
  for (int i = characters.first; i < characters.end; ++i) {
    if (runs.empty() || looks_[i] != looks_[i - 1]) runs.push_back({i, i});
    ++runs.back().end;
    highest = std::max(highest, looks_[i].level);
  }
  for (int level = highest; level > 0; --level) {
    const auto is_nested = [&](Interval run) { return looks_[run.first].level >= level; };
    for (auto end = runs.begin(); end != runs.end();) {
      const auto first = std::find_if(end, runs.end(), is_nested);
      end = std::find_if_not(first, runs.end(), is_nested);
      std::reverse(first, end);
    }
  }
  return runs;
}

void Paragraph::shape_run(Interval run, std::vector<ShapedGlyph>& glyphs) const {
  const Look& look = looks_[run.first];
  OpenFace& open = open_face(*look.face);
  const Owned<hb_buffer_t> buffer(hb_buffer_create(), hb_buffer_destroy);
  hb_buffer_add_utf32(buffer.get(), reinterpret_cast<const std::uint32_t*>(text_.data()),
                      static_cast<int>(text_.size()), run.first, run.size());
  hb_buffer_set_direction(buffer.get(), look.level % 2 == 0 ? HB_DIRECTION_LTR : HB_DIRECTION_RTL);
  hb_buffer_set_script(buffer.get(), static_cast<hb_script_t>(look.script));
  // The default would follow the locale.
  hb_buffer_set_language(buffer.get(), hb_language_from_string("und", -1));
  hb_font_set_scale(open.font.get(), em_, em_);
  hb_shape(open.font.get(), buffer.get(), nullptr, 0);

  unsigned count = 0;
  const hb_glyph_info_t* infos = hb_buffer_get_glyph_infos(buffer.get(), &count);
  const hb_glyph_position_t* positions = hb_buffer_get_glyph_positions(buffer.get(), nullptr);
  for (unsigned i = 0; i < count; ++i) {
    int advance = positions[i].x_advance;
    // Hinting changes a glyph's width, and kerning would make one-bit letters touch.
    if (!style_.smooth && advance != 0)
      advance = open.rasterizer.cover(infos[i].codepoint, em_, 0, false).advance * kPixel;
    glyphs.push_back({&open.rasterizer,
                      infos[i].codepoint,
                      static_cast<int>(infos[i].cluster),
                      advance,
                      {positions[i].x_offset, -positions[i].y_offset}});
  }
}

}  // namespace hmic
