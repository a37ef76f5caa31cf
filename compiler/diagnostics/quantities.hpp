#pragma once

#include <string>
#include <string_view>

#include "support/geometry.hpp"
#include "support/interval.hpp"

// How messages spell addresses, sizes and ranges.
namespace hmic {

std::string address_text(int address);     // "0x1000"
std::string address_text(Interval words);  // "0x1000-0x1009"
std::string size_text(Size size);          // "480x272"
std::string area_text(const Rect& area);   // "x 10 to 59, y 20 to 39"
// "slot 24", "slots 24-26"
std::string numbers_text(std::string_view noun, Interval numbers);

}  // namespace hmic
