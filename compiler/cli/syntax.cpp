#include "compiler/cli/syntax.hpp"

#include <memory>

#include "compiler/cli/arguments.hpp"
#include "compiler/cli/commands.hpp"
#include "support/spelling.hpp"

namespace hmic::cli {
namespace {

using Text = const std::string&;

constexpr int kMostJobs = 1024;
constexpr Size kLargestCell = {255, 255};

// `names` is "--target" or "-o,--output".
Option& add_value(Command& command, Text names, Text placeholder, Text help,
                  std::function<void(Text)> store) {
  const std::size_t comma = names.find(',');
  const bool has_letter = comma != std::string::npos;
  return command.options.emplace_back(Option{names.substr(has_letter ? comma + 1 : 0),
                                             names.substr(0, has_letter ? comma : 0), placeholder,
                                             help, std::move(store)});
}

void add_flag(Command& command, Text name, Text help, bool& flag) {
  add_value(command, name, "", help, [&flag](Text) { flag = true; });
}

Option& add_path(Command& command, Text names, Text placeholder, Text help,
                 std::filesystem::path& path) {
  Option& option =
      add_value(command, names, placeholder, help, [&path](Text text) { path = parse_path(text); });
  option.is_path = true;
  return option;
}

Option& add_paths(Command& command, Text names, Text placeholder, Text help,
                  std::vector<std::filesystem::path>& paths) {
  Option& option = add_value(command, names, placeholder, help,
                             [&paths](Text text) { paths.push_back(parse_path(text)); });
  option.is_path = true;
  option.is_repeated = true;
  return option;
}

void add_output(Command& command, Text placeholder, Text help, std::filesystem::path& path) {
  add_path(command, "-o,--output", placeholder, help + " (required)", path).is_required = true;
}

void add_target(Command& command, Text help, const Target*& target) {
  const std::vector<std::string_view> names = names_of(kEveryTarget);
  add_value(command, "--target", "T", fmt::format("{}: {}", help, join_words(names)),
            [&target](Text name) { target = parse_target(name); })
      .choices = names;
}

void add_project(Command& command, Text help, ProjectOptions& project, bool& strict) {
  add_path(command, "PROJECT", "", help, project.path);
  add_target(command, "Override the project's target", project.target);
  add_flag(command, "--strict", "Treat warnings as errors", strict);
}

// What a built folder may not tell.
void add_folder_facts(Command& command, std::optional<Size>& size,
                      std::optional<int>& widgets_per_page) {
  add_value(command, "--size", "WxH", "A built folder's screen (default: that of its pages)",
            [&size](Text text) {
              size = parse_size(text, InitCommand::kSmallestSize, InitCommand::kLargestSize);
            });
  add_value(
      command, "--widgets-per-page", "N", "64 or 128 (default: as a built folder's settings say)",
      [&widgets_per_page](Text text) {
        if (text != "64" && text != "128") {
          throw InputError(fmt::format("a page cannot hold '{}' widgets", text), "give 64 or 128");
        }
        widgets_per_page = std::stoi(text);
      })
      .choices = {"64", "128"};
}

void describe(Command& command, InitCommand& init) {
  add_path(command, "DIR", "", "The folder for the project", init.folder).is_required = true;
  add_target(command, "The kind of display", init.target);
  add_value(command, "--size", "WxH", "The screen in pixels (default: 480x272; 128x64 for ea-plug)",
            [&init](Text text) {
              init.size = parse_size(text, InitCommand::kSmallestSize, InitCommand::kLargestSize);
            });
}

void describe(Command& command, BuildCommand& build) {
  BuildOptions& options = build.options;
  add_path(command, "-o,--output", "OUT", "The folder to write (default: out beside the project)",
           options.output);
  add_project(command, "A YAML file, or a folder with hmic.yaml (default: .)", options.project,
              options.strict);
  add_value(
      command, "-j,--jobs", "N", "Use N threads (default: one for each core)",
      [&](Text text) { build.jobs = parse_integer(text, "a number of threads", 1, kMostJobs); });
  add_value(command, "--no-cache", "", "Convert every picture and font afresh",
            [&](Text) { options.use_cache = false; });
  add_flag(command, "--locked", "Fail rather than change hmic.lock", options.locked);
  add_flag(command, "--force", "Replace or delete output that hmic did not write", options.force);
  add_path(command, "--since", "OLD",
           "Also write OUT/update, with what differs from this built folder", options.since);
  add_flag(command, "--watch", "Build again whenever an input changes", build.watch);
  add_path(command, "--depfile", "FILE", "List the inputs of OUT/hmi.h, for make or Ninja",
           options.depfile);
}

void describe(Command& command, CheckCommand& check) {
  add_value(command, "--format", "F",
            "text (default); or json, github or sarif, on standard output",
            [&check](Text name) { check.format = parse_format(name); })
      .choices = {kFormatNames.begin(), kFormatNames.end()};
  add_path(command, "INPUT", "", "A project, a built folder, or a card's image (default: .)",
           check.input.path);
  add_path(command, "--against", "OLD",
           "Report what would break firmware for this hmi.json or folder", check.against);
  add_target(command, "Override the target", check.input.target);
  add_folder_facts(command, check.input.size, check.input.widgets_per_page);
  add_flag(command, "--strict", "Treat warnings as errors", check.strict);
}

void describe(Command& command, DumpCommand& dump) {
  add_path(command, "INPUT", "", "A project, a built folder or file, or Dacai frames",
           dump.input.path)
      .is_required = true;
  add_value(command, "--format", "F", "text (default) or json", [&dump](Text name) {
    if (name != "text" && name != "json")
      throw InputError(fmt::format("unknown format '{}'", name), "use text or json");
    dump.as_json = name == "json";
  }).choices = {"text", "json"};
  add_target(command, "Override the target", dump.input.target);
  add_folder_facts(command, dump.input.size, dump.input.widgets_per_page);
}

void describe(Command& command, DiffCommand& diff) {
  add_path(command, "OLD", "", "A project, a built folder, or one file of it", diff.before)
      .is_required = true;
  add_path(command, "NEW", "", "Another; the exit status is 1 if they differ", diff.after)
      .is_required = true;
  add_target(command, "Override the target", diff.both.target);
  add_folder_facts(command, diff.both.size, diff.both.widgets_per_page);
}

void describe(Command& command, ImportCommand& import) {
  ImportOptions& options = import.options;
  add_path(command, "FOLDER", "", "A DWIN_SET or a .tftprj file, or the folder that holds it",
           options.folder)
      .is_required = true;
  add_output(command, "DIR", "The folder for the project", options.output);
  add_target(command, "The kind of display (default: as the files tell)", options.reading.target);
  add_folder_facts(command, options.reading.size, options.reading.widgets_per_page);
  add_flag(command, "--force", "Write into a folder that is not empty", options.force);
}

void describe(Command& command, CardCommand& card) {
  add_path(command, "INPUT", "", "A project, or a built folder such as DWIN_SET (default: .)",
           card.options.input.path);
  add_output(command, "FILE", "The image to write, such as card.img", card.options.image);
  add_target(command, "Override the target", card.options.input.target);
  add_flag(command, "--strict", "Treat warnings as errors", card.strict);
  add_flag(command, "--locked", "Fail rather than change hmic.lock", card.options.locked);
}

void describe(Command& command, PreviewCommand& preview) {
  InputOptions& input = preview.options.input;
  add_path(command, "INPUT", "", "A project, or a built folder such as DWIN_SET (default: .)",
           input.path);
  add_output(command, "DIR", "The folder for the pictures and index.html", preview.output);
  add_value(command, "--set", "VAR=VALUE",
            "Show a value, by a variable's name or address; may be repeated",
            [&preview](Text text) { preview.options.values.push_back(parse_assignment(text)); })
      .is_repeated = true;
  add_target(command, "Override the target", input.target);
  add_folder_facts(command, input.size, input.widgets_per_page);
}

void describe(Command& command, SendCommand& send) {
  add_path(command, "--port", "DEVICE", "The serial port (required)", send.line.port).is_required =
      true;
  add_project(command, "A project (default: .), a .df or .eep file, or Dacai frames", send.project,
              send.strict);
  add_value(command, "--page", "NAME", "The page to draw (default: the start page)",
            [&send](Text name) { send.page = name; });
  add_value(
      command, "--baud", "N", "The rate (default: the project's, or 115200)", [&send](Text text) {
        send.baud =
            parse_integer(text, "a baud rate", serial::kBaudRates.first, serial::kBaudRates.last());
      });
  add_value(command, "--address", "N", "The panel's address on an RS-485 bus", [&send](Text text) {
    send.address = parse_integer(text, "an address", 0, serial::kBusAddresses.last());
  });
  add_value(command, "--timeout", "MS", "The panel's time-out for a packet (default: 2000)",
            [&send](Text text) {
              send.line.timeout =
                  std::chrono::milliseconds(parse_integer(text, "a time-out", 1, 0xFFFF));
            });
}

void describe(Command& command, SimCommand& sim) {
  add_path(command, "INPUT", "", "A project, or a built folder such as DWIN_SET (default: .)",
           sim.input.path);
  add_value(command, "--web", "PORT", "Show the panel in a browser; 0 picks a free port",
            [&sim](Text text) { sim.web_port = parse_integer(text, "a port", 0, 0xFFFF); });
  add_path(command, "--serial", "LINK", "Make LINK a serial port for a host program", sim.link);
  add_path(command, "--port", "DEVICE", "Serve a host on a real serial port", sim.port).excludes =
      "--serial";
  add_value(command, "--baud", "N", "That port's rate (default: the panel's)", [&sim](Text text) {
    sim.baud =
        parse_integer(text, "a baud rate", serial::kBaudRates.first, serial::kBaudRates.last());
  }).needs = "--port";
  add_path(command, "--script", "FILE", "Run these steps first; exit with 1 if one fails",
           sim.script);
  add_flag(command, "--no-ack", "Do not acknowledge writes, like some DGUS II firmware",
           sim.no_ack);
  add_target(command, "Override the target", sim.input.target);
  add_folder_facts(command, sim.input.size, sim.input.widgets_per_page);
}

void describe(Command& command, FontCommand& font) {
  add_path(command, "TTF", "", "A TTF, OTF or TTC file", font.file).is_required = true;
  add_output(command, "FILE", "The font to write", font.output);
  add_value(command, "--size", "WxH", "One character's cell (default: font 0, with all sizes)",
            [&font](Text text) {
              font.cell = parse_size(text, {1, 1}, kLargestCell);
            });
  Option& encoding =
      add_value(command, "--encoding", "E",
                "A one-byte code page (default: latin1), gb2312, gbk, big5, shift-jis or unicode",
                [&font](Text name) { font.encoding = parse_encoding(name); });
  encoding.needs = "--size";
  encoding.choices = {Encoding::common_names().begin(), Encoding::common_names().end()};
  add_paths(command, "--fallback", "TTF", "A font for the missing characters; may be repeated",
            font.fallbacks);
  add_value(command, "--face", "N", "Which face of a TTC file (default: 0)",
            [&font](Text text) { font.face = parse_integer(text, "a face's number", 0, 0xFFFF); });
}

void describe(Command& command, IconsCommand& icons) {
  add_paths(command, "PICTURE", "", "PNG, JPEG, BMP or GIF; they become icons 0, 1, 2 and so on",
            icons.pictures)
      .is_required = true;
  add_output(command, "FILE", "The library to write", icons.output);
  add_flag(command, "--numbered", "Number each icon by the digits its name starts with",
           icons.numbered);
}

void describe(Command& command, BlhCommand& blh) {
  add_path(command, "PICTURE", "", "PNG, JPEG, BMP or GIF", blh.picture).is_required = true;
  add_output(command, "FILE", "The picture to write", blh.output);
  add_value(
      command, "--threshold", "N", "The least brightness that is lit, 1 to 255 (default: 128)",
      [&blh](Text text) { blh.options.threshold = parse_integer(text, "a threshold", 1, 255); });
  add_flag(command, "--dither", "Show greys as patterns of dots", blh.options.dither);
  add_flag(command, "--invert", "Light the dark pixels", blh.options.invert);
}

void describe(Command& command, AsmCommand& assemble) {
  add_path(command, "SOURCE", "", "The program's main file", assemble.source).is_required = true;
  add_output(command, "FILE", "The program to write", assemble.output);
  add_flag(command, "--strict", "Treat warnings as errors", assemble.strict);
}

void describe(Command& command, CompletionCommand& completion) {
  Option& shell = add_value(command, "SHELL", "", join_words(CompletionCommand::kShells),
                            [&completion](Text name) {
                              if (std::ranges::count(CompletionCommand::kShells, name) == 0)
                                throw InputError(fmt::format("unknown shell '{}'", name),
                                                 suggest(name, CompletionCommand::kShells));
                              completion.shell = name;
                            });
  shell.is_required = true;
  shell.choices = {CompletionCommand::kShells.begin(), CompletionCommand::kShells.end()};
}

void describe(Command&, SchemaCommand&) {}
void describe(Command&, ManCommand&) {}

template <typename Request>
Command make(Text name, Text summary, Text example) {
  const auto request = std::make_shared<Request>();
  Command command = {name, summary, fmt::format("hmic {} {}", name, example), {}, [request] {
                       return request->run();
                     }};
  describe(command, *request);
  return command;
}

}  // namespace

std::vector<Command> all_commands() {
  return {
      make<InitCommand>("init", "Start a small project", "boiler --size 800x480"),
      make<BuildCommand>("build", "Compile a project for the SD card", "boiler -o card --strict"),
      make<CheckCommand>("check", "Run every check, and write nothing", "boiler --format github"),
      make<CardCommand>("card", "Make the image of an SD card", "boiler -o card.img"),
      make<DumpCommand>("dump", "Print every field that the panel would hold", "card/DWIN_SET"),
      make<DiffCommand>("diff", "Say what has changed, by page and widget", "card/DWIN_SET boiler"),
      make<ImportCommand>("import", "Turn a vendor-built folder into a project",
                          "DWIN_SET -o oven"),
      make<PreviewCommand>("preview", "Draw every page as a picture, with a gallery",
                           "boiler -o preview --set setpoint=65"),
      make<SimCommand>("sim", "Run the panel for a browser, a host or a script",
                       "boiler --web 8080 --serial /tmp/panel"),
      make<SendCommand>("send", "Draw a page on a panel, over a serial line",
                        "pump --port /dev/ttyUSB0 --page settings"),
      make<FontCommand>("font", "Draw a panel font from a TTF, OTF or TTC file",
                        "song.ttf --size 24x24 --encoding gb2312 -o 26_song.hzk"),
      make<IconsCommand>("icons", "Pack pictures into an icon library",
                         "fan_off.png fan_on.png -o 24_fan.ico"),
      make<BlhCommand>("blh", "Convert a picture for an EA PLUG", "logo.png -o logo.blh --dither"),
      make<AsmCommand>("asm", "Assemble a DWIN OS program", "pump.asm -o 23.bin"),
      make<SchemaCommand>("schema", "Print the language's JSON Schema, for editors",
                          "> hmic.schema.json"),
      make<CompletionCommand>("completion", "Print the completion script for a shell",
                              "bash > ~/.local/share/bash-completion/completions/hmic"),
      make<ManCommand>("man", "Print the man page", "| man -l -"),
  };
}

}  // namespace hmic::cli
