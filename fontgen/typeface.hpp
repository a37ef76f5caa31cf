#pragma once

#include <memory>
#include <span>
#include <string>

#include "support/bytes.hpp"

namespace hmic {

// Spaces and invisible marks, for which no ink is the right glyph.
constexpr bool is_blank(char32_t character) {
  return character == U' ' || character == 0xA0 || character == 0x3000 || character == 0xFEFF ||
         (character >= 0x2000 && character <= 0x200F) ||
         (character >= 0x2028 && character <= 0x202F);
}

// One face of a TTF, OTF or TTC file. Cheap to copy, and safe to use from several threads.
class Typeface {
 public:
  // Throws InputError if the file is no font, or has no such face.
  explicit Typeface(Bytes file, int face_index = 0);

  ByteView file() const;
  int face_index() const;
  // Equal for equal faces, in this run and any other.
  const std::string& key() const;
  const std::string& family() const;
  // Some fonts list characters and leave their glyphs empty. Those do not count.
  bool has_glyph(char32_t character) const;
  // Quicker than has_glyph, since it asks only the character map.
  bool lists(char32_t character) const;
  // In ascending order.
  std::span<const char32_t> characters() const;

 private:
  struct Loaded;
  std::shared_ptr<const Loaded> loaded_;
};

}  // namespace hmic
