#include "simulator/html.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "support/encoding.hpp"

namespace hmic::sim {

std::string escape_html(std::string_view text) {
  constexpr std::string_view kMarkup = "&<>\"'";
  std::string escaped;
  for (const char byte : to_utf8(to_code_points(text))) {
    if (kMarkup.find(byte) != std::string_view::npos) {
      escaped += fmt::format("&#{};", static_cast<int>(byte));
    } else {
      escaped += static_cast<unsigned char>(byte) < ' ' ? ' ' : byte;
    }
  }
  return escaped;
}

}  // namespace hmic::sim
