#include "simulator/reloader.hpp"

#include <fmt/core.h>

#include "compiler/diagnostics/printer.hpp"
#include "support/watch.hpp"

namespace hmic::sim {

Reloader::Reloader(Session& session, DeviceOptions options, ReadLog::Facts inputs)
    : session_(session),
      options_(std::move(options)),
      thread_([this, facts = std::move(inputs)](const std::stop_token& stop) mutable {
        while (wait_for_change(facts, [&] { return stop.stop_requested(); })) facts = reload();
      }) {}

ReadLog::Facts Reloader::reload() {
  const ReadLog log;
  LoadedDevice loaded;
  std::string errors;
  try {
    loaded = load_device(options_);
    errors = format_findings(loaded.errors, ReportFormat::text, /*colored=*/false);
  } catch (const std::exception& error) {
    errors = fmt::format("hmic: error: {}\n", error.what());
  }

  const std::scoped_lock lock(session_.mutex);
  session_.errors = std::move(errors);
  if (loaded.device.panel) {
    carry_over(*session_.device.panel, *loaded.device.panel);
    // Assigning would free the old layout before the panel that uses it.
    std::swap(session_.device, loaded.device);
    ++session_.generation;
  }
  return ReadLog::facts();
}

}  // namespace hmic::sim
