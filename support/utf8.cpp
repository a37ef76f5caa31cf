#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>

#include "support/encoding.hpp"

namespace hmic {
namespace {

constexpr char32_t kReplacement = 0xFFFD;
// The first character that needs one, two, three and four bytes.
constexpr std::array<char32_t, 4> kFirstOfLength = {0, 0x80, 0x800, 0x10000};

// Removes one character, or one invalid byte, from the front of `text`.
std::optional<char32_t> take_character(std::string_view& text) {
  const auto lead = static_cast<std::uint8_t>(text.front());
  text.remove_prefix(1);
  if (lead < 0x80) return lead;
  if (lead < 0xC0 || lead >= 0xF8) return std::nullopt;
  const std::size_t more = std::countl_one(lead) - 1;
  if (text.size() < more) return std::nullopt;
  char32_t character = lead & (0x3FU >> more);
  for (const std::uint8_t byte : as_bytes(text.substr(0, more))) {
    if ((byte & 0xC0U) != 0x80) return std::nullopt;
    character = character << 6U | (byte & 0x3FU);
  }
  if (character < kFirstOfLength[more] || !is_character(character)) return std::nullopt;
  text.remove_prefix(more);
  return character;
}

}  // namespace

int count_characters(std::string_view utf8) {
  return static_cast<int>(std::ranges::count_if(utf8, starts_character));
}

std::u32string to_code_points(std::string_view utf8) {
  std::u32string code_points;
  while (!utf8.empty()) code_points += take_character(utf8).value_or(kReplacement);
  return code_points;
}

std::string to_utf8(std::u32string_view code_points) {
  std::string text;
  for (char32_t character : code_points) {
    if (!is_character(character)) character = kReplacement;
    std::size_t more = kFirstOfLength.size() - 1;
    while (character < kFirstOfLength[more]) --more;
    const unsigned lead = more == 0 ? 0 : 0xFF80U >> more;
    text += static_cast<char>(lead | character >> 6 * more);
    while (more-- > 0) text += static_cast<char>(0x80U | (character >> 6 * more & 0x3FU));
  }
  return text;
}

std::size_t find_invalid_utf8(std::string_view text) {
  for (std::size_t at = 0; at < text.size();) {
    std::string_view rest = text.substr(at);
    if (static_cast<std::uint8_t>(rest.front()) < 0x80) {
      ++at;
    } else if (take_character(rest)) {
      at = text.size() - rest.size();
    } else {
      return at;
    }
  }
  return std::string_view::npos;
}

bool is_utf8(std::string_view text) { return find_invalid_utf8(text) == std::string_view::npos; }

}  // namespace hmic
