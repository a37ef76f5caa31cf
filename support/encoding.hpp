#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "support/bytes.hpp"

namespace hmic {

class CodeTable;

// False for surrogates and for numbers past the end of Unicode.
constexpr bool is_character(char32_t code_point) {
  return code_point < 0xD800 || (code_point > 0xDFFF && code_point <= 0x10FFFF);
}

constexpr bool starts_character(char utf8_byte) { return (utf8_byte & 0xC0) != 0x80; }
int count_characters(std::string_view utf8);

// Invalid bytes become U+FFFD.
std::u32string to_code_points(std::string_view utf8);
std::string to_utf8(std::u32string_view code_points);
// The offset of the first byte that is not UTF-8, or npos.
std::size_t find_invalid_utf8(std::string_view text);
bool is_utf8(std::string_view text);

// How text is stored in a panel's memory. Cheap to copy, and safe to use from several threads.
class Encoding {
 public:
  // In the order of the numbers that DWIN's text records use.
  enum class Family : std::uint8_t { single_byte, gb2312, gbk, big5, shift_jis, unicode };

  // Takes the names of common_names() in any case and usual spelling, and every single-byte code
  // page that iconv knows.
  static std::optional<Encoding> find(std::string_view name);
  static std::span<const std::string_view> common_names();
  static Encoding ascii();
  static Encoding latin1();
  // Latin-1 stands for the single-byte family.
  static Encoding of(Family family);

  // The same for all spellings: "ascii", "latin1", "cp1251", "gb2312", "shift-jis", "unicode".
  const std::string& name() const { return name_; }
  Family family() const { return family_; }

  struct Encoded {
    Bytes bytes;             // Without the missing characters. `unicode` is UTF-16BE.
    std::u32string missing;  // Those that have no code of at most 16 bits.
  };
  Encoded encode(std::string_view utf8) const;

  // UTF-8, or nothing unless encoding that would give exactly these bytes.
  std::optional<std::string> decode(ByteView bytes) const;

  // A code is one byte, or two with the first in the high half.
  std::optional<std::uint16_t> code_of(char32_t character) const;
  std::optional<char32_t> character_of(std::uint16_t code) const;

  friend bool operator==(const Encoding&, const Encoding&) = default;

 private:
  Encoding(std::string name, Family family, const CodeTable* table);

  std::string name_;
  Family family_;
  const CodeTable* table_;  // Null for Unicode, whose codes are the characters.
};

}  // namespace hmic
