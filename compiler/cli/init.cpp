#include <fmt/core.h>

#include <algorithm>
#include <system_error>

#include "compiler/cli/commands.hpp"
#include "compiler/cli/console.hpp"
#include "compiler/project/project_folder.hpp"
#include "schema/json_schema.hpp"
#include "support/files.hpp"

namespace hmic::cli {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view kRecordProject =
    R"(# yaml-language-server: $schema=hmic.schema.json
# 'hmic build' turns this into {files}, and out/hmi.h, for the firmware.
# It also writes hmic.lock, which keeps every address where it is: commit that with this file.
# 'hmic preview -o preview' shows the pages{simulator}.
hmic: 1

panel:
  target: {target}
  size: [{width}, {height}]
  baud: 115200
  theme: dark

styles:
  base: {{height: {text}}}
  title: {{height: {title}}}
  button: {{padding: 0}}
  value: {{height: {value}, color: accent, align: center}}

# What the screen and the firmware share. hmi.h has their addresses, such as HMI_VP_SETPOINT.
variables:
  setpoint: {{type: i16, decimals: 1, min: 5, max: 30, initial: 21.5}}
  fan: {{type: u16, max: 100, initial: 40}}
  eco: {{type: u16, initial: 1}}

pages:
  home:
    widgets:
      - column:
          padding: {margin}
          gap: {gap}
          widgets:
            - label: {{text: Room, style: title}}
            - row:
                style: card
                grow: 3
                padding: {margin}
                widgets:
                  - stepper: {{variable: setpoint, step: -0.5, text: "−", height: {title}}}
                  - number: {{variable: setpoint, style: value, grow: 3}}
                  - stepper: {{variable: setpoint, step: 0.5, text: "+", height: {title}}}
            - button: {{text: Settings, goto: settings, style: primary}}

  settings:
    widgets:
      - column:
          padding: {margin}
          gap: {gap}
          widgets:
            - label: {{text: Settings, style: title}}
            - column:
                style: card
                grow: 3
                padding: {margin}
                widgets:
{controls}
            - button: {{text: Back, goto: home}}
)";

constexpr std::string_view kControls = R"(                  - row:
                      widgets:
                        - label: {text: Fan}
                        - slider: {variable: fan, grow: 2}
                  - toggle: {variable: eco, text: Eco})";

// For a screen with no room for a knob.
constexpr std::string_view kPlainControls =
    R"(                  - stepper: {variable: fan, text: Fan, wrap: true}
                  - stepper: {variable: eco, text: Eco, wrap: true, max: 1})";

constexpr std::string_view kCommandProject =
    R"(# yaml-language-server: $schema=hmic.schema.json
# 'hmic build' turns this into the commands that draw each page, and out/hmi.h, for the firmware.
# It also writes hmic.lock, which keeps every number where it is: commit that with this file.
hmic: 1

panel:
  target: {target}
  size: [{width}, {height}]

pages:
  home:
    widgets:
      - label: {{text: Ready, at: {title_at}, height: {text_height}}}
      - box: {{at: {rule_at}, size: {rule_size}, fill: white}}
      # hmi.h names what the panel reports when a button is touched.
      - button: {{name: start, text: 'On', at: {left_at}, size: {key_size}, height: {text_height}}}
      - button: {{name: stop, text: 'Off', at: {right_at}, size: {key_size}, height: {text_height}}}
)";

std::string pair_of(int first, int second) { return fmt::format("[{}, {}]", first, second); }

// The rows share the screen by themselves; only the text and the margins are sized here.
std::string record_project(const Target& target, Size size) {
  const double scale = std::min(size.width / 400.0, size.height / 272.0);
  const auto scaled = [&](int length) { return static_cast<int>(length * scale); };
  const auto height = [&](int usual) { return std::clamp(scaled(usual) / 2 * 2, 8, 128); };
  const bool has_card = target.records().loads_tables;
  return fmt::format(
      kRecordProject,
      fmt::arg("files",
               has_card ? "out/DWIN_SET, for the SD card" : "out/, for the vendor's editor"),
      fmt::arg("simulator", has_card ? ", and 'hmic sim --web 8080' lets you touch them" : ""),
      fmt::arg("target", target.name), fmt::arg("width", size.width),
      fmt::arg("height", size.height), fmt::arg("text", height(20)), fmt::arg("title", height(28)),
      fmt::arg("value", height(72)), fmt::arg("margin", scaled(14)), fmt::arg("gap", scaled(8)),
      fmt::arg("controls", scale < 0.5 ? kPlainControls : kControls));
}

// A title over a rule, and two keys side by side in the lower half.
std::string command_project(const Target& target, Size size) {
  const int margin = std::min(size.width, size.height) / 16;
  const int text_height = std::min({size.width / 6, size.height / 4, 48}) / 2 * 2;
  const Size key = {(size.width - 3 * margin) / 2, size.height / 2 - margin};
  return fmt::format(kCommandProject, fmt::arg("target", target.name),
                     fmt::arg("width", size.width), fmt::arg("height", size.height),
                     fmt::arg("text_height", text_height),
                     fmt::arg("title_at", pair_of(margin, margin)),
                     fmt::arg("rule_at", pair_of(margin, 2 * margin + text_height)),
                     fmt::arg("rule_size", pair_of(size.width - 2 * margin, 2)),
                     fmt::arg("left_at", pair_of(margin, size.height / 2)),
                     fmt::arg("right_at", pair_of(2 * margin + key.width, size.height / 2)),
                     fmt::arg("key_size", pair_of(key.width, key.height)));
}

// A link that leads nowhere counts: writing through it would create a file elsewhere.
bool is_taken(const fs::path& path) {
  std::error_code absent;
  return fs::exists(fs::symlink_status(path, absent));
}

void write_unless_taken(const fs::path& path, std::string_view text) {
  if (!is_taken(path)) write_file(path, as_bytes(text));
}

}  // namespace

int InitCommand::run() const {
  const fs::path main_file = folder / kProjectFileName;
  if (is_taken(main_file)) {
    throw FileError(fmt::format("'{}' exists already", main_file.generic_string()),
                    "name another folder; 'init' never overwrites a file");
  }
  const auto project_text = target->commands != nullptr ? command_project : record_project;
  write_file(main_file, as_bytes(project_text(*target, size.value_or(target->usual_size))));
  write_unless_taken(folder / ".gitignore", kProjectGitIgnore);
  write_unless_taken(folder / "hmic.schema.json", json_schema());
  print_result(fmt::format("Wrote {}\n{}", main_file.generic_string(), how_to_compile(folder)));
  return kExitFine;
}

}  // namespace hmic::cli
