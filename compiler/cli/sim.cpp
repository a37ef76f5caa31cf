#include <iostream>

#include "compiler/cli/commands.hpp"
#include "compiler/cli/console.hpp"
#include "simulator/device.hpp"
#include "simulator/reloader.hpp"
#include "simulator/run_loop.hpp"
#include "simulator/script.hpp"
#include "simulator/web/site.hpp"
#include "support/posix_service.hpp"

namespace hmic::cli {
namespace {

constexpr int kUsualBaud = 115200;

std::unique_ptr<sim::Line> open_line(const SimCommand& command, const Layout& layout,
                                     std::string& summary) {
  if (!command.link.empty()) {
    summary += fmt::format("  serial  {}\n", command.link.generic_string());
    return sim::Line::pseudo_terminal(command.link);
  }
  if (command.port.empty()) return sim::Line::unplugged();
  const int baud = command.baud.value_or(layout.baud > 0 ? layout.baud : kUsualBaud);
  summary += fmt::format("  serial  {} at {} baud\n", command.port.generic_string(), baud);
  return sim::Line::port(command.port, baud);
}

}  // namespace

int SimCommand::run() const {
  const bool serves = web_port || !link.empty() || !port.empty();
  if (!serves && script.empty()) {
    print_error("nothing would drive the panel",
                "give '--web 0' for a browser, '--serial LINK' or '--port DEVICE' for a host, or "
                "'--script FILE'");
    return kExitUsage;
  }

  const sim::DeviceOptions options = {input, {.acknowledge = !no_ack}};
  std::optional<ReadLog> log(std::in_place);
  sim::LoadedDevice loaded = sim::load_device(options);
  ReadLog::Facts inputs = ReadLog::facts();
  log.reset();
  print_findings(loaded.errors);
  if (!loaded.device.panel) return kExitErrors;
  if (!script.empty() && !sim::run_script(script, loaded.device, std::cerr)) return kExitErrors;
  if (!serves) return kExitFine;

  catch_stop_signals();
  sim::Session session{.device = std::move(loaded.device)};
  const Layout& layout = *session.device.layout;
  std::string summary = fmt::format("Simulating {}, {}x{}, until Ctrl-C\n", layout.target->name,
                                    layout.size.width, layout.size.height);
  std::unique_ptr<sim::Line> line = open_line(*this, layout, summary);
  std::unique_ptr<HttpServer> server;
  std::optional<sim::Reloader> reloader;
  if (web_port) {
    server = HttpServer::start(*web_port, sim::make_site(session, sim::title_of(input.path)));
    summary += fmt::format("  web     http://127.0.0.1:{}/\n", server->port());
    reloader.emplace(session, options, std::move(inputs));
  }
  print_result(summary);
  sim::run_until_stopped(session, *line);
  line.reset();  // The link goes at once, however long the threads take to end.
  return kExitFine;
}

}  // namespace hmic::cli
