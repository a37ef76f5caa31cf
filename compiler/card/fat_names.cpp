#include "compiler/card/fat_names.hpp"

#include <algorithm>
#include <array>
#include <bit>

#include "compiler/card/fat.hpp"
#include "support/encoding.hpp"
#include "support/spelling.hpp"

namespace hmic::card {
namespace {

// Where the thirteen UTF-16 units of a long name's entry are.
constexpr auto kUnitOffsets =
    std::to_array<std::size_t>({1, 3, 5, 7, 9, 14, 16, 18, 20, 22, 24, 28, 30});
constexpr Slot kOrdinal = {0, 1};
constexpr Slot kChecksum = {13, 1};
constexpr std::size_t kLastOrdinal = 0x40;
constexpr std::size_t kExtensionBytes = entry::kNameBytes - entry::kStemBytes;

constexpr char32_t kHighSurrogate = 0xD800;
constexpr char32_t kLowSurrogate = 0xDC00;
constexpr char32_t kSurrogateBits = 0x3FF;
constexpr char32_t kFirstOfPairs = 0x10000;

std::u32string to_utf16_units(std::string_view utf8) {
  std::u32string units;
  for (const char32_t c : to_code_points(utf8)) {
    if (c >= kFirstOfPairs) units += kHighSurrogate | (c - kFirstOfPairs) >> 10U;
    units += c >= kFirstOfPairs ? kLowSurrogate | (c & kSurrogateBits) : c;
  }
  return units;
}

std::string from_utf16_units(std::u32string_view units) {
  std::u32string characters;
  for (const char32_t unit : units) {
    const bool ends_pair = (unit & ~kSurrogateBits) == kLowSurrogate && !characters.empty() &&
                           (characters.back() & ~kSurrogateBits) == kHighSurrogate;
    if (ends_pair) {
      characters.back() =
          kFirstOfPairs + ((characters.back() & kSurrogateBits) << 10U | (unit & kSurrogateBits));
    } else {
      characters += unit;
    }
  }
  return to_utf8(characters);
}

// Windows drops spaces and dots, which would make "1 2nd.bmp" page 12.
std::string short_letters(std::string_view text, std::size_t most) {
  constexpr std::u32string_view kSigns = U"!#$%&'()-@^_`{}~";
  std::string letters;
  for (const char32_t c : to_code_points(to_upper(text))) {
    const bool is_allowed = (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') ||
                            kSigns.find(c) != std::u32string_view::npos;
    letters += is_allowed ? static_cast<char>(c) : '_';
  }
  return letters.substr(0, most);
}

std::string shorten(std::string_view name, std::string_view tail) {
  const std::size_t dot = std::min(name.rfind('.'), name.size());
  std::string letters = short_letters(name.substr(0, dot), entry::kStemBytes - tail.size());
  letters += tail;
  letters.resize(entry::kStemBytes, ' ');
  if (dot < name.size()) letters += short_letters(name.substr(dot + 1), kExtensionBytes);
  letters.resize(entry::kNameBytes, ' ');
  return letters;
}

bool fits(std::string_view name) {
  return !name.starts_with('.') && spell_short_name(shorten(name, "")) == to_upper(name);
}

std::uint8_t checksum_of(std::string_view short_name) {
  std::uint8_t sum = 0;
  for (const std::uint8_t byte : as_bytes(short_name)) sum = std::rotr(sum, 1) + byte;
  return sum;
}

}  // namespace

ShortNames::ShortNames(std::span<const std::string> names) {
  for (const std::string& name : names) {
    if (fits(name)) taken_.insert(shorten(name, ""));
  }
}

std::string ShortNames::choose(std::string_view name) {
  if (fits(name)) return shorten(name, "");
  for (int copy = 1;; ++copy) {
    std::string candidate = shorten(name, '~' + std::to_string(copy));
    if (taken_.insert(candidate).second) return candidate;
  }
}

std::string spell_short_name(std::string_view short_name) {
  const auto trimmed = [](std::string_view text) {
    return std::string(text.substr(0, text.find_last_not_of(' ') + 1));
  };
  const std::string extension = trimmed(short_name.substr(entry::kStemBytes));
  return trimmed(short_name.substr(0, entry::kStemBytes)) + (extension.empty() ? "" : ".") +
         extension;
}

Bytes long_name_entries(std::string_view name, std::string_view short_name) {
  if (name == spell_short_name(short_name)) return {};
  std::u32string units = to_utf16_units(name);
  const std::size_t count = divide_up(units.size(), kUnitOffsets.size());
  units += U'\0';
  units.resize(count * kUnitOffsets.size(), 0xFFFF);

  Bytes entries(count * entry::kBytes);
  for (std::size_t ordinal = 1; ordinal <= count; ++ordinal) {
    const auto piece = std::span(entries).subspan((count - ordinal) * entry::kBytes);
    kOrdinal.set(piece, ordinal == count ? ordinal | kLastOrdinal : ordinal);
    entry::kAttributes.set(piece, entry::kLongName);
    kChecksum.set(piece, checksum_of(short_name));
    for (std::size_t i = 0; i < kUnitOffsets.size(); ++i)
      write_le(piece, kUnitOffsets[i], 2, units[(ordinal - 1) * kUnitOffsets.size() + i]);
  }
  return entries;
}

std::string read_long_name(ByteView entries, std::string_view short_name) {
  std::u32string units;
  for (; entries.size() >= entry::kBytes; entries = entries.first(entries.size() - entry::kBytes)) {
    const ByteView piece = entries.last(entry::kBytes);
    if (kChecksum.get(piece) != checksum_of(short_name)) break;
    for (const std::size_t offset : kUnitOffsets) units += read_le(piece, offset, 2);
    if ((kOrdinal.get(piece) & kLastOrdinal) != 0)
      return from_utf16_units(units.substr(0, units.find(U'\0')));
  }
  return "";
}

}  // namespace hmic::card
