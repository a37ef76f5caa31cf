#pragma once

#include <string>
#include <string_view>

#include "support/bytes.hpp"

namespace hmic {

std::string to_base64(ByteView bytes);

// Skips whatever is no digit, such as line ends and padding.
Bytes from_base64(std::string_view text);

}  // namespace hmic
