#pragma once

#include <thread>

#include "simulator/device.hpp"
#include "support/read_log.hpp"

namespace hmic::sim {

// While it lives, gives the session a new device whenever the source has changed and is sound, and
// otherwise its errors. It compiles on a thread of its own, so the host is served meanwhile.
class Reloader {
 public:
  // `inputs` are those of the session's device.
  Reloader(Session& session, DeviceOptions options, ReadLog::Facts inputs);

 private:
  // Returns the new inputs.
  ReadLog::Facts reload();

  Session& session_;
  DeviceOptions options_;
  std::jthread thread_;
};

}  // namespace hmic::sim
