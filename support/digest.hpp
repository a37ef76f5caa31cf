#pragma once

#include <string>
#include <string_view>

#include "support/bytes.hpp"

namespace hmic {

inline constexpr std::size_t kDigestLength = 32;

// 128 bits, in hexadecimal. Things with equal digests are taken to be equal.
std::string digest_of(ByteView bytes);
inline std::string digest_of(std::string_view text) { return digest_of(as_bytes(text)); }

}  // namespace hmic
