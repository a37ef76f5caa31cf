#pragma once

#include <optional>

namespace hmic {

// How a panel that takes commands is reached.
struct SerialSettings {
  int baud = 115200;
  std::optional<int> address;  // On an RS-485 bus.
};

}  // namespace hmic
