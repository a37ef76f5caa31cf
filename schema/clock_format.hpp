#pragma once

#include <string_view>

namespace hmic {

// How many characters a `clock` with this format shows.
constexpr int clock_columns(std::string_view format) {
  int columns = 0;
  for (const char letter : format) {
    const bool is_pair = std::string_view("MDHQS").find(letter) != std::string_view::npos;
    columns += letter == 'Y' ? 4 : letter == 'W' ? 3 : is_pair ? 2 : 1;
  }
  return columns;
}

}  // namespace hmic
