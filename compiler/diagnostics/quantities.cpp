#include "compiler/diagnostics/quantities.hpp"

#include <fmt/core.h>

#include <cstdlib>

namespace hmic {

std::string address_text(int address) {
  return fmt::format("{}0x{:04X}", address < 0 ? "-" : "", std::abs(address));
}

std::string address_text(Interval words) {
  if (words.size() <= 1) return address_text(words.first);
  return fmt::format("{}{}{}", address_text(words.first), words.first < 0 ? " to " : "-",
                     address_text(words.last()));
}

std::string size_text(Size size) { return fmt::format("{}x{}", size.width, size.height); }

std::string area_text(const Rect& area) {
  const auto span = [](int first, int last) {
    return first == last ? std::to_string(first) : fmt::format("{} to {}", first, last);
  };
  return fmt::format("x {}, y {}", span(area.x, area.right() - 1), span(area.y, area.bottom() - 1));
}

std::string numbers_text(std::string_view noun, Interval numbers) {
  if (numbers.size() <= 1) return fmt::format("{} {}", noun, numbers.first);
  return fmt::format("{}s {}-{}", noun, numbers.first, numbers.last());
}

}  // namespace hmic
