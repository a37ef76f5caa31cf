#pragma once

#include <cstdint>
#include <deque>
#include <memory>
#include <mutex>
#include <string>

#include "compiler/driver/driver.hpp"
#include "simulator/host_link.hpp"

namespace hmic::sim {

// A panel with all that it was made from.
struct Device {
  std::unique_ptr<Compilation> compilation;
  std::unique_ptr<Layout> layout;
  std::unique_ptr<Panel> panel;
  std::unique_ptr<HostLink> link;
};

// What the serial line and the web page share while the simulator runs. Hold `mutex` to use it.
struct Session {
  std::mutex mutex;
  Device device;
  int generation = 0;        // Grows with each reload.
  std::string errors;        // The findings that keep the changed source from loading, as text.
  std::deque<LogEntry> log;  // The newest entries.
  std::int64_t dropped_entries = 0;
};

}  // namespace hmic::sim
