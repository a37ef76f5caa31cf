#pragma once

#include <chrono>
#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "compiler/diagnostics/diagnostics.hpp"
#include "compiler/serial/protocol.hpp"
#include "compiler/serial/settings.hpp"

namespace hmic::serial {

// What is to be sent, and how the panel expects it.
struct Delivery {
  std::string what;  // "page 'home'"
  Bytes stream;
  const Protocol* protocol = nullptr;
  SerialSettings settings;
  // Without a protocol, nothing is acknowledged. The stream then goes in frames of these lengths,
  // each once the wire has carried the last.
  std::vector<std::size_t> frame_lengths;
};

struct Line {
  std::filesystem::path port;
  // After so long the panel forgets a packet of which bytes are missing.
  std::chrono::milliseconds timeout{2000};
};

struct Progress {
  std::size_t bytes = 0;  // Those that the panel has acknowledged.
  std::size_t packets = 0;
  std::size_t repeats = 0;
};

// Sends the stream packet by packet, and repeats what is refused or not answered. Nothing, once
// `send-failed` has been reported, unless all of it was acknowledged.
std::optional<Progress> send(const Delivery& delivery, const Line& line,
                             const std::function<void(const Progress&)>& on_progress,
                             Diagnostics& out);

}  // namespace hmic::serial
