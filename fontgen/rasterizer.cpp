#include "fontgen/rasterizer.hpp"

#include <fmt/core.h>
#include <freetype/freetype.h>
#include <freetype/ftfntfmt.h>
#include <freetype/ftoutln.h>

#include <algorithm>
#include <new>
#include <utility>

#include "support/error.hpp"

namespace hmic {
namespace {

// Windows symbol fonts keep their 8-bit codes on this page of the private use area.
constexpr char32_t kSymbolPage = 0xF000;
constexpr const char* kCure = "use an intact TTF, OTF or TTC file";

FT_Int32 load_flags(Hinting hinting) {
  constexpr FT_Int32 kOutline = FT_LOAD_NO_BITMAP | FT_LOAD_TARGET_MONO;
  if (hinting == Hinting::automatic) return kOutline | FT_LOAD_FORCE_AUTOHINT;
  return hinting == Hinting::none ? kOutline | FT_LOAD_NO_HINTING : kOutline;
}

// Has strokes thinner than a pixel drawn, even if the font's own program says not to.
void prevent_dropouts(FT_Outline& outline) {
  outline.flags &= ~FT_OUTLINE_IGNORE_DROPOUTS;
  outline.flags |= FT_OUTLINE_SMART_DROPOUTS;
  for (auto& tag : std::span(outline.tags, outline.n_points)) tag &= ~FT_CURVE_TAG_HAS_SCANMODE;
}

// Dropout control saves thin strokes, but not a dot that misses every pixel's centre.
void restore_dots(FT_GlyphSlotRec& slot) {
  const FT_Bitmap& bitmap = slot.bitmap;
  if (bitmap.width == 0 || bitmap.rows == 0) return;
  int first = 0;
  for (const int last : std::span(slot.outline.contours, slot.outline.n_contours)) {
    FT_Outline contour{};
    contour.n_points = static_cast<decltype(contour.n_points)>(last + 1 - first);
    contour.points = slot.outline.points + std::exchange(first, last + 1);
    FT_BBox box;
    FT_Outline_Get_CBox(&contour, &box);
    if (contour.n_points < 3 || box.xMax - box.xMin > kPixel || box.yMax - box.yMin > kPixel)
      continue;
    const FT_Pos right = (box.xMin + box.xMax) / 2 - slot.bitmap_left * kPixel;
    const FT_Pos down = slot.bitmap_top * kPixel - (box.yMin + box.yMax) / 2;
    const auto x = std::clamp<FT_Pos>(right / kPixel, 0, bitmap.width - 1);
    const auto y = std::clamp<FT_Pos>(down / kPixel, 0, bitmap.rows - 1);
    bitmap.buffer[y * bitmap.pitch + x / 8] |= 0x80U >> x % 8;
  }
}

Rect area_of(const FT_GlyphSlotRec& slot) {
  return {slot.bitmap_left, -slot.bitmap_top, static_cast<int>(slot.bitmap.width),
          static_cast<int>(slot.bitmap.rows)};
}

int advance_of(const FT_GlyphSlotRec& slot) {
  return static_cast<int>((slot.advance.x + kPixel / 2) / kPixel);
}

Ink ink_of(const FT_GlyphSlotRec& slot) {
  const FT_Bitmap& bitmap = slot.bitmap;
  const ByteView rows(bitmap.buffer, static_cast<std::size_t>(bitmap.pitch) * bitmap.rows);
  Ink ink = Ink::trimmed(rows, bitmap.pitch, area_of(slot));
  ink.advance = advance_of(slot);
  return ink;
}

Coverage coverage_of(const FT_GlyphSlotRec& slot) {
  Coverage glyph = {area_of(slot), {}, advance_of(slot)};
  const bool is_mono = slot.bitmap.pixel_mode == FT_PIXEL_MODE_MONO;
  for (int y = 0; y < glyph.box.height; ++y) {
    const unsigned char* row =
        slot.bitmap.buffer + static_cast<std::ptrdiff_t>(y) * slot.bitmap.pitch;
    for (int x = 0; x < glyph.box.width; ++x)
      glyph.pixels.push_back(is_mono ? (row[x / 8] >> (7 - x % 8) & 1) * 255 : row[x]);
  }
  return glyph;
}

}  // namespace

void Rasterizer::Close::operator()(FT_Library library) const { FT_Done_FreeType(library); }

void Rasterizer::Close::operator()(FT_Face face) const { FT_Done_Face(face); }

Rasterizer::Rasterizer(ByteView file, int face_index) {
  FT_Library library = nullptr;
  if (FT_Init_FreeType(&library) != 0) throw std::bad_alloc();
  library_.reset(library);

  const auto open = [&](int index) {
    FT_Face face = nullptr;
    if (file.empty() ||
        FT_New_Memory_Face(library, file.data(), std::ssize(file), index, &face) != 0) {
      throw InputError("the file is not a font, or is damaged", kCure);
    }
    face_.reset(face);
  };
  open(0);
  if (const auto faces = face_->num_faces; face_index < 0 || face_index >= faces) {
    throw InputError(fmt::format("the font has no face {}", face_index),
                     faces == 1 ? "use face 0" : fmt::format("use a face from 0 to {}", faces - 1));
  }
  if (face_index != 0) open(face_index);
  if (face_->charmap == nullptr && FT_Select_Charmap(face_.get(), FT_ENCODING_MS_SYMBOL) != 0) {
    throw InputError("the font has no Unicode character map", kCure);
  }
}

ByteView Rasterizer::unpacked() const { return {face_->stream->base, face_->stream->size}; }

std::string Rasterizer::family() const {
  return face_->family_name != nullptr ? face_->family_name : "unnamed";
}

std::vector<char32_t> Rasterizer::characters() const {
  std::vector<char32_t> found;
  FT_UInt id = 0;
  for (FT_ULong code = FT_Get_First_Char(face_.get(), &id); id != 0 && code <= 0x10FFFF;
       code = FT_Get_Next_Char(face_.get(), code, &id)) {
    found.push_back(code);
    if (is_symbol_font() && (code & ~0xFFUL) == kSymbolPage) found.push_back(code - kSymbolPage);
  }
  if (!std::ranges::is_sorted(found)) std::ranges::sort(found);
  return found;
}

bool Rasterizer::has_ink(char32_t character) {
  if (!has_outlines()) return true;
  // A damaged glyph is left for drawing to report.
  return FT_Load_Glyph(face_.get(), glyph_id(character), FT_LOAD_NO_SCALE) != 0 ||
         face_->glyph->outline.n_contours > 0;
}

bool Rasterizer::has_outlines() const { return FT_IS_SCALABLE(face_); }

bool Rasterizer::is_truetype() const {
  return std::string_view(FT_Get_Font_Format(face_.get())) == "TrueType";
}

int Rasterizer::strike_count() const { return face_->num_fixed_sizes; }

Ink Rasterizer::draw(char32_t character, Size em, Hinting hinting, int thicker) {
  if (em != em_) check(FT_Set_Pixel_Sizes(face_.get(), em.width, em.height), character);
  em_ = em;
  fine_em_ = 0;
  check(FT_Load_Glyph(face_.get(), glyph_id(character), load_flags(hinting)), character);
  if (thicker > 0) FT_Outline_EmboldenXY(&face_->glyph->outline, thicker * kPixel, 0);
  prevent_dropouts(face_->glyph->outline);
  check(FT_Render_Glyph(face_->glyph, FT_RENDER_MODE_MONO), character);
  restore_dots(*face_->glyph);
  return ink_of(*face_->glyph);
}

std::optional<Ink> Rasterizer::draw_from_strike(char32_t character, int strike) {
  em_ = {};
  fine_em_ = 0;
  const FT_GlyphSlotRec& slot = *face_->glyph;
  if (FT_Select_Size(face_.get(), strike) != 0 ||
      FT_Load_Glyph(face_.get(), glyph_id(character), FT_LOAD_TARGET_MONO) != 0 ||
      slot.format != FT_GLYPH_FORMAT_BITMAP || slot.bitmap.pixel_mode != FT_PIXEL_MODE_MONO) {
    return std::nullopt;
  }
  return ink_of(slot);
}

Coverage Rasterizer::cover(unsigned glyph, int em, int shift, bool smooth) {
  if (!has_outlines()) {
    throw InputError(
        fmt::format("'{}' is a bitmap font, which cannot be drawn at any size", family()),
        "use a TTF or OTF font for labels and grey fonts");
  }
  FT_GlyphSlotRec& slot = *face_->glyph;
  em_ = {};
  // Light hinting sharpens horizontal strokes, and leaves the widths that shaping counts on.
  const FT_Int32 flags =
      smooth ? FT_LOAD_NO_BITMAP | FT_LOAD_TARGET_LIGHT : load_flags(Hinting::own);
  bool drawn = (em == fine_em_ || FT_Set_Char_Size(face_.get(), em, em, 0, 0) == 0) &&
               FT_Load_Glyph(face_.get(), glyph, flags) == 0 &&
               slot.format == FT_GLYPH_FORMAT_OUTLINE;
  if (drawn) {
    fine_em_ = em;
    FT_Outline_Translate(&slot.outline, shift, 0);
    prevent_dropouts(slot.outline);
    drawn = FT_Render_Glyph(&slot, smooth ? FT_RENDER_MODE_NORMAL : FT_RENDER_MODE_MONO) == 0;
  }
  if (!drawn)
    throw InputError(
        fmt::format("glyph {} of the font '{}' is damaged, or has no outline", glyph, family()),
        kCure);
  return coverage_of(slot);
}

unsigned Rasterizer::glyph_id(char32_t character) const {
  const FT_UInt id = FT_Get_Char_Index(face_.get(), character);
  if (id != 0 || character > 0xFF || !is_symbol_font()) return id;
  return FT_Get_Char_Index(face_.get(), kSymbolPage + character);
}

bool Rasterizer::is_symbol_font() const {
  return face_->charmap->encoding == FT_ENCODING_MS_SYMBOL;
}

void Rasterizer::check(int error, char32_t character) const {
  if (error == 0) return;
  throw InputError(fmt::format("the glyph for U+{:04X} in the font '{}' is damaged",
                               static_cast<std::uint32_t>(character), family()),
                   kCure);
}

}  // namespace hmic
