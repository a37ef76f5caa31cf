#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "fontgen/ink.hpp"
#include "support/bytes.hpp"
#include "support/geometry.hpp"

struct FT_LibraryRec_;
struct FT_FaceRec_;

namespace hmic {

// FreeType and HarfBuzz measure in 64ths.
inline constexpr int kPixel = 64;

enum class Hinting : std::uint8_t { own, automatic, none };

// A drawn glyph, a byte a pixel. The pen is at (0, 0).
struct Coverage {
  Rect box;
  Bytes pixels;
  int advance = 0;
};

// A face opened in FreeType, for one thread. Throws InputError for a damaged font.
class Rasterizer {
 public:
  // `file` outlives the rasterizer.
  Rasterizer(ByteView file, int face_index);

  // The font's tables as a plain file. That is the file itself, unless it is a packed web font.
  ByteView unpacked() const;
  std::string family() const;
  std::vector<char32_t> characters() const;
  unsigned glyph_id(char32_t character) const;
  bool has_glyph(char32_t character) const { return glyph_id(character) != 0; }
  // False for a glyph that the character map lists but that is empty.
  bool has_ink(char32_t character);
  bool has_outlines() const;
  // Other formats' hints align only horizontal strokes with the pixels.
  bool is_truetype() const;
  // Strikes are the ready-made bitmaps that some fonts carry, each for one size.
  int strike_count() const;

  // `em` is the size of the em square in pixels; a narrower one condenses the glyph. Upright
  // strokes are made `thicker` by that many pixels.
  Ink draw(char32_t character, Size em, Hinting hinting, int thicker = 0);
  // Nothing unless the strike has the glyph in one bit a pixel.
  std::optional<Ink> draw_from_strike(char32_t character, int strike);
  // By its number in the font. `em`, and `shift` to the right, are in 64ths of a pixel.
  Coverage cover(unsigned glyph, int em, int shift, bool smooth);

 private:
  struct Close {
    void operator()(FT_LibraryRec_* library) const;
    void operator()(FT_FaceRec_* face) const;
  };

  bool is_symbol_font() const;
  void check(int error, char32_t character) const;

  std::unique_ptr<FT_LibraryRec_, Close> library_;
  std::unique_ptr<FT_FaceRec_, Close> face_;
  int fine_em_ = 0;
  Size em_;  // As last set. Setting it reruns the font's hinting program.
};

}  // namespace hmic
