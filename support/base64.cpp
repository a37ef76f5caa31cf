#include "support/base64.hpp"

#include <algorithm>

namespace hmic {
namespace {

constexpr std::string_view kDigits =
    "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

}  // namespace

std::string to_base64(ByteView bytes) {
  std::string text(divide_up<std::size_t>(bytes.size(), 3) * 4, '=');
  for (std::size_t at = 0; at < bytes.size(); at += 3) {
    const std::size_t count = std::min<std::size_t>(3, bytes.size() - at);
    const std::uint32_t group = read_be(bytes, at, count) << 8 * (3 - count);
    for (std::size_t i = 0; i <= count; ++i)
      text[at / 3 * 4 + i] = kDigits[group >> (18 - 6 * i) & 0x3FU];
  }
  return text;
}

Bytes from_base64(std::string_view text) {
  Bytes bytes;
  std::uint32_t group = 0;
  int bits = 0;
  for (const char c : text) {
    const std::size_t digit = kDigits.find(c);
    if (digit == std::string_view::npos) continue;
    group = group << 6U | digit;
    bits += 6;
    if (bits >= 8) bytes.push_back(static_cast<std::uint8_t>(group >> (bits -= 8)));
  }
  return bytes;
}

}  // namespace hmic
