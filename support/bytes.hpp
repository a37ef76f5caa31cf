#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

namespace hmic {

using Bytes = std::vector<std::uint8_t>;
using ByteView = std::span<const std::uint8_t>;

// The caller has checked that `width` bytes at `offset` lie inside `bytes`.
constexpr std::uint32_t read_be(ByteView bytes, std::size_t offset, std::size_t width) {
  std::uint32_t value = 0;
  for (std::size_t i = 0; i < width; ++i) value = value << 8U | bytes[offset + i];
  return value;
}

constexpr std::uint32_t read_le(ByteView bytes, std::size_t offset, std::size_t width) {
  std::uint32_t value = 0;
  for (std::size_t i = width; i-- > 0;) value = value << 8U | bytes[offset + i];
  return value;
}

constexpr void write_be(std::span<std::uint8_t> bytes, std::size_t offset, std::size_t width,
                        std::uint64_t value) {
  for (std::size_t i = width; i-- > 0; value >>= 8U) {
    bytes[offset + i] = static_cast<std::uint8_t>(value);
  }
}

constexpr void write_le(std::span<std::uint8_t> bytes, std::size_t offset, std::size_t width,
                        std::uint64_t value) {
  for (std::size_t i = 0; i < width; ++i, value >>= 8U) {
    bytes[offset + i] = static_cast<std::uint8_t>(value);
  }
}

inline void append_be(Bytes& bytes, std::size_t width, std::uint64_t value) {
  for (std::size_t i = width; i-- > 0;) bytes.push_back(static_cast<std::uint8_t>(value >> 8 * i));
}

inline void append_le(Bytes& bytes, std::size_t width, std::uint64_t value) {
  for (std::size_t i = 0; i < width; ++i) {
    bytes.push_back(static_cast<std::uint8_t>(value >> 8 * i));
  }
}

inline void append(Bytes& bytes, ByteView more) {
  bytes.insert(bytes.end(), more.begin(), more.end());
}

inline std::string_view as_text(ByteView bytes) {
  return {reinterpret_cast<const char*>(bytes.data()), bytes.size()};
}

inline ByteView as_bytes(std::string_view text) {
  return {reinterpret_cast<const std::uint8_t*>(text.data()), text.size()};
}

inline Bytes to_bytes(std::string_view text) { return {text.begin(), text.end()}; }

template <typename Integer>
constexpr Integer divide_up(Integer value, Integer unit) {
  return (value + unit - 1) / unit;
}

}  // namespace hmic
