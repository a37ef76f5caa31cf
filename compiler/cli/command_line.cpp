// The only file that knows CLI11. It turns arguments into the structs of commands.hpp.
#include "compiler/cli/command_line.hpp"

#include <CLI/CLI.hpp>

#include <array>
#include <charconv>
#include <functional>
#include <memory>

#include "compiler/cli/asm.hpp"
#include "compiler/cli/commands.hpp"
#include "compiler/cli/console.hpp"
#include "compiler/project/resolve.hpp"
#include "fontgen/text_block.hpp"
#include "schema/json_schema.hpp"
#include "support/spelling.hpp"

namespace hmic::cli {
namespace {

using Text = const std::string&;

constexpr int kMostJobs = 1024;
constexpr Size kLargestCell = {255, 255};

std::optional<int> to_integer(std::string_view text, int min, int max) {
  int number = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  const bool whole = error == std::errc() && end == text.data() + text.size();
  return whole && number >= min && number <= max ? std::optional(number) : std::nullopt;
}

// Each parse_ function throws InputError for an argument that it does not take.
int parse_integer(std::string_view text, std::string_view what, int min, int max) {
  if (const std::optional<int> number = to_integer(text, min, max)) return *number;
  throw InputError(fmt::format("'{}' is not {}", text, what),
                   fmt::format("give a whole number from {} to {}", min, max));
}

Size parse_size(std::string_view text, Size min, Size max) {
  if (const std::size_t cross = text.find_first_of("xX"); cross != std::string_view::npos) {
    const std::optional<int> width = to_integer(text.substr(0, cross), min.width, max.width);
    const std::optional<int> height = to_integer(text.substr(cross + 1), min.height, max.height);
    if (width && height) return {*width, *height};
  }
  throw InputError(fmt::format("'{}' is not a size from {}x{} to {}x{}", text, min.width,
                               min.height, max.width, max.height),
                   "write the width and the height in pixels, with an 'x' between them");
}

const Target* parse_target(std::string_view name) {
  if (const Target* target = find_target(name)) return target;
  throw unknown_target(name);
}

Encoding parse_encoding(std::string_view name) {
  if (const std::optional<Encoding> encoding = Encoding::find(name)) return *encoding;
  throw InputError(fmt::format("unknown encoding '{}'", name),
                   suggest(name, Encoding::common_names()));
}

ReportFormat parse_format(std::string_view name) {
  // In the order of ReportFormat.
  constexpr auto kNames = std::to_array<std::string_view>({"text", "json", "github", "sarif"});
  const auto* found = std::ranges::find(kNames, name);
  if (found != kNames.end()) return static_cast<ReportFormat>(found - kNames.begin());
  throw InputError(fmt::format("unknown format '{}'", name), suggest(name, kNames));
}

std::filesystem::path parse_path(Text text) {
  if (text.empty()) throw InputError("a path is empty", "write '.' for the current folder");
  return text;
}

sim::Assignment parse_assignment(Text text) {
  const std::size_t equals = text.find('=');
  if (equals == 0 || equals == std::string::npos) {
    throw InputError(fmt::format("'{}' is not VAR=VALUE", text),
                     "write it as in '--set setpoint=21.5' or '--set 0x1000=215'");
  }
  return {text.substr(0, equals), text.substr(equals + 1)};
}

CLI::Option* add_value(CLI::App& app, Text names, Text placeholder, Text help,
                       const std::function<void(Text)>& store) {
  return app.add_option_function<std::string>(names, store, help)->type_name(placeholder);
}

CLI::Option* add_path(CLI::App& app, Text names, Text placeholder, Text help,
                      std::filesystem::path& path) {
  return add_value(app, names, placeholder, help, [&path](Text text) { path = parse_path(text); });
}

CLI::Option* add_paths(CLI::App& app, Text names, Text placeholder, Text help,
                       std::vector<std::filesystem::path>& paths) {
  const auto store = [&paths](const std::vector<std::string>& texts) {
    for (Text text : texts) paths.push_back(parse_path(text));
  };
  return app.add_option_function<std::vector<std::string>>(names, store, help)
      ->type_name(placeholder);
}

void add_target(CLI::App& app, Text help, const Target*& target) {
  add_value(app, "--target", "T", fmt::format("{}: {}", help, join_words(names_of(kEveryTarget))),
            [&target](Text name) { target = parse_target(name); });
}

void add_project(CLI::App& app, Text name, ProjectOptions& project, bool& strict) {
  add_path(app, name, "", "A YAML file, or a folder with hmic.yaml (default: .)", project.path);
  add_target(app, "Override the project's target", project.target);
  app.add_flag("--strict", strict, "Treat warnings as errors");
}

// What a built folder may not tell.
void add_folder_facts(CLI::App& app, std::optional<Size>& size,
                      std::optional<int>& widgets_per_page) {
  add_value(app, "--size", "WxH", "A built folder's screen (default: that of its pages)",
            [&size](Text text) {
              size = parse_size(text, InitCommand::kSmallestSize, InitCommand::kLargestSize);
            });
  add_value(app, "--widgets-per-page", "N", "64 or 128 (default: as a built folder's settings say)",
            [&widgets_per_page](Text text) {
              if (text != "64" && text != "128") {
                throw InputError(fmt::format("a page cannot hold '{}' widgets", text),
                                 "give 64 or 128");
              }
              widgets_per_page = std::stoi(text);
            });
}

void describe(CLI::App& app, InitCommand& init) {
  add_path(app, "DIR", "", "The folder for the project", init.folder)->required();
  add_target(app, "The kind of display", init.target);
  add_value(app, "--size", "WxH", "The screen in pixels (default: 480x272; 128x64 for ea-plug)",
            [&init](Text text) {
              init.size = parse_size(text, InitCommand::kSmallestSize, InitCommand::kLargestSize);
            });
}

void describe(CLI::App& app, BuildCommand& build) {
  BuildOptions& options = build.options;
  add_path(app, "-o,--output", "OUT", "The folder to write (default: out beside the project)",
           options.output);
  add_project(app, "PROJECT", options.project, options.strict);
  add_value(app, "-j,--jobs", "N", "Use N threads (default: one for each core)", [&](Text text) {
    build.jobs = parse_integer(text, "a number of threads", 1, kMostJobs);
  });
  app.add_flag_callback(
      "--no-cache", [&] { options.use_cache = false; }, "Convert every picture and font afresh");
  app.add_flag("--locked", options.locked, "Fail rather than change hmic.lock");
  app.add_flag("--force", options.force, "Replace or delete output that hmic did not write");
  add_path(app, "--since", "OLD", "Also write OUT/update, with what differs from this built folder",
           options.since);
  app.add_flag("--watch", build.watch, "Build again whenever an input changes");
  add_path(app, "--depfile", "FILE", "List the inputs of OUT/hmi.h, for make or Ninja",
           options.depfile);
}

void describe(CLI::App& app, CheckCommand& check) {
  add_value(app, "--format", "F", "text (default); or json, github or sarif, on standard output",
            [&check](Text name) { check.format = parse_format(name); });
  add_path(app, "INPUT", "", "A project, or a built folder such as DWIN_SET (default: .)",
           check.input.path);
  add_target(app, "Override the target", check.input.target);
  add_folder_facts(app, check.input.size, check.input.widgets_per_page);
  app.add_flag("--strict", check.strict, "Treat warnings as errors");
}

void describe(CLI::App& app, DumpCommand& dump) {
  add_path(app, "INPUT", "", "A project, a built folder or file, or Dacai frames", dump.input.path)
      ->required();
  add_value(app, "--format", "F", "text (default) or json", [&dump](Text name) {
    if (name != "text" && name != "json")
      throw InputError(fmt::format("unknown format '{}'", name), "use text or json");
    dump.as_json = name == "json";
  });
  add_target(app, "Override the target", dump.input.target);
  add_folder_facts(app, dump.input.size, dump.input.widgets_per_page);
}

void describe(CLI::App& app, DiffCommand& diff) {
  add_path(app, "OLD", "", "A project, a built folder, or one file of it", diff.before)->required();
  add_path(app, "NEW", "", "Another; the exit status is 1 if they differ", diff.after)->required();
  add_target(app, "Override the target", diff.both.target);
  add_folder_facts(app, diff.both.size, diff.both.widgets_per_page);
}

void describe(CLI::App& app, ImportCommand& import) {
  ImportOptions& options = import.options;
  add_path(app, "FOLDER", "", "A DWIN_SET or a .tftprj file, or the folder that holds it",
           options.folder)
      ->required();
  add_path(app, "-o,--output", "DIR", "The folder for the project (required)", options.output)
      ->required();
  add_target(app, "The kind of display (default: as the files tell)", options.reading.target);
  add_folder_facts(app, options.reading.size, options.reading.widgets_per_page);
  app.add_flag("--force", options.force, "Write into a folder that is not empty");
}

void describe(CLI::App& app, PreviewCommand& preview) {
  InputOptions& input = preview.options.input;
  add_path(app, "INPUT", "", "A project, or a built folder such as DWIN_SET (default: .)",
           input.path);
  add_path(app, "-o,--output", "DIR", "The folder for the pictures and index.html (required)",
           preview.output)
      ->required();
  const auto store = [&preview](const std::vector<std::string>& texts) {
    for (Text text : texts) preview.options.values.push_back(parse_assignment(text));
  };
  app.add_option_function<std::vector<std::string>>(
         "--set", store, "Show a value, by a variable's name or address; may be repeated")
      ->type_name("VAR=VALUE")
      ->allow_extra_args(false);
  add_target(app, "Override the target", input.target);
  add_folder_facts(app, input.size, input.widgets_per_page);
}

void describe(CLI::App& app, SendCommand& send) {
  add_path(app, "--port", "DEVICE", "The serial port (required)", send.line.port)->required();
  add_project(app, "PROJECT", send.project, send.strict);
  app.get_option("PROJECT")->description(
      "A project (default: .), a .df or .eep file, or Dacai frames");
  add_value(app, "--page", "NAME", "The page to draw (default: the start page)",
            [&send](Text name) { send.page = name; });
  add_value(app, "--baud", "N", "The rate (default: the project's, or 115200)", [&send](Text text) {
    send.baud =
        parse_integer(text, "a baud rate", serial::kBaudRates.first, serial::kBaudRates.last());
  });
  add_value(app, "--address", "N", "The panel's address on an RS-485 bus", [&send](Text text) {
    send.address = parse_integer(text, "an address", 0, serial::kBusAddresses.last());
  });
  add_value(app, "--timeout", "MS", "The panel's time-out for a packet (default: 2000)",
            [&send](Text text) {
              send.line.timeout =
                  std::chrono::milliseconds(parse_integer(text, "a time-out", 1, 0xFFFF));
            });
}

void describe(CLI::App& app, SimCommand& sim) {
  add_path(app, "INPUT", "", "A project, or a built folder such as DWIN_SET (default: .)",
           sim.input.path);
  add_value(app, "--web", "PORT", "Show the panel in a browser; 0 picks a free port",
            [&sim](Text text) { sim.web_port = parse_integer(text, "a port", 0, 0xFFFF); });
  CLI::Option* link =
      add_path(app, "--serial", "LINK", "Make LINK a serial port for a host program", sim.link);
  CLI::Option* port =
      add_path(app, "--port", "DEVICE", "Serve a host on a real serial port", sim.port)
          ->excludes(link);
  add_value(app, "--baud", "N", "That port's rate (default: the panel's)", [&sim](Text text) {
    sim.baud =
        parse_integer(text, "a baud rate", serial::kBaudRates.first, serial::kBaudRates.last());
  })->needs(port);
  add_path(app, "--script", "FILE", "Run these steps first; exit with 1 if one fails", sim.script);
  app.add_flag("--no-ack", sim.no_ack, "Do not acknowledge writes, like some DGUS II firmware");
  add_target(app, "Override the target", sim.input.target);
  add_folder_facts(app, sim.input.size, sim.input.widgets_per_page);
}

void describe(CLI::App& app, FontCommand& font) {
  add_path(app, "TTF", "", "A TTF, OTF or TTC file", font.file)->required();
  add_path(app, "-o,--output", "FILE", "The font to write (required)", font.output)->required();
  CLI::Option* size =
      add_value(app, "--size", "WxH", "One character's cell (default: font 0, with all sizes)",
                [&font](Text text) {
                  font.cell = parse_size(text, {1, 1}, kLargestCell);
                });
  add_value(app, "--encoding", "E",
            "A one-byte code page (default: latin1), gb2312, gbk, big5, shift-jis or unicode",
            [&font](Text name) { font.encoding = parse_encoding(name); })
      ->needs(size);
  add_paths(app, "--fallback", "TTF", "A font for the missing characters; may be repeated",
            font.fallbacks)
      ->allow_extra_args(false);
  add_value(app, "--face", "N", "Which face of a TTC file (default: 0)",
            [&font](Text text) { font.face = parse_integer(text, "a face's number", 0, 0xFFFF); });
}

void describe(CLI::App& app, IconsCommand& icons) {
  add_paths(app, "PICTURE", "", "PNG, JPEG, BMP or GIF; they become icons 0, 1, 2 and so on",
            icons.pictures)
      ->required();
  add_path(app, "-o,--output", "FILE", "The library to write (required)", icons.output)->required();
  app.add_flag("--numbered", icons.numbered, "Number each icon by the digits its name starts with");
}

void describe(CLI::App& app, BlhCommand& blh) {
  add_path(app, "PICTURE", "", "PNG, JPEG, BMP or GIF", blh.picture)->required();
  add_path(app, "-o,--output", "FILE", "The picture to write (required)", blh.output)->required();
  add_value(
      app, "--threshold", "N", "The least brightness that is lit, 1 to 255 (default: 128)",
      [&blh](Text text) { blh.options.threshold = parse_integer(text, "a threshold", 1, 255); });
  app.add_flag("--dither", blh.options.dither, "Show greys as patterns of dots");
  app.add_flag("--invert", blh.options.invert, "Light the dark pixels");
}

void describe(CLI::App& app, AsmCommand& assemble) {
  add_path(app, "SOURCE", "", "The program's main file", assemble.source)->required();
  add_path(app, "-o,--output", "FILE", "The program to write (required)", assemble.output)
      ->required();
  app.add_flag("--strict", assemble.strict, "Treat warnings as errors");
}

struct SchemaCommand {
  static int run() {
    print_result(json_schema());
    return kExitFine;
  }
};

void describe(CLI::App&, SchemaCommand&) {}

// CLI11 starts its sentences with a capital, which ours do not.
std::string reword(std::string message) {
  if (message.starts_with("The ")) message.front() = 't';
  return message;
}

// Shows an option as its names and placeholder, and leaves the rest to its description.
class HelpFormatter : public CLI::Formatter {
 public:
  HelpFormatter() {
    column_width(22);
    label("SUBCOMMAND", "COMMAND");
    label("Positionals", "Arguments");
  }

  std::string make_option_opts(const CLI::Option* option) const override {
    return option->get_items_expected_max() == 0 ? "" : " " + option->get_type_name();
  }
};

class CommandLine {
 public:
  CommandLine() {
    app_.formatter(std::make_shared<HelpFormatter>());
    app_.set_help_flag("-h,--help", "Show this help");
    app_.set_version_flag("--version", "hmic " HMIC_VERSION, "Show the version");
    app_.add_flag_callback(
        "--font-licence",
        [] { throw CLI::CallForVersion(std::string(built_in_face_licence()), 0); },
        "Show the licence of the built-in fonts");
    app_.require_subcommand(0, 1);

    add<InitCommand>("init", "Start a small project", "boiler --size 800x480");
    add<BuildCommand>("build", "Compile a project for the SD card", "boiler -o card --strict");
    add<CheckCommand>("check", "Run every check, and write nothing", "boiler --format github");
    add<DumpCommand>("dump", "Print every field that the panel would hold", "card/DWIN_SET");
    add<DiffCommand>("diff", "Say what has changed, by page and widget", "card/DWIN_SET boiler");
    add<ImportCommand>("import", "Turn a vendor-built folder into a project", "DWIN_SET -o oven");
    add<PreviewCommand>("preview", "Draw every page as a picture, with a gallery",
                        "boiler -o preview --set setpoint=65");
    add<SimCommand>("sim", "Run the panel for a browser, a host or a script",
                    "boiler --web 8080 --serial /tmp/panel");
    add<SendCommand>("send", "Draw a page on a panel, over a serial line",
                     "pump --port /dev/ttyUSB0 --page settings");
    add<FontCommand>("font", "Draw a panel font from a TTF, OTF or TTC file",
                     "song.ttf --size 24x24 --encoding gb2312 -o 26_song.hzk");
    add<IconsCommand>("icons", "Pack pictures into an icon library",
                      "fan_off.png fan_on.png -o 24_fan.ico");
    add<BlhCommand>("blh", "Convert a picture for an EA PLUG", "logo.png -o logo.blh --dither");
    add<AsmCommand>("asm", "Assemble a DWIN OS program", "pump.asm -o 23.bin");
    add<SchemaCommand>("schema", "Print the language's JSON Schema, for editors",
                       "> hmic.schema.json");
    app_.footer(
        "Example:\n  hmic init boiler\n  hmic build boiler\n\n"
        "'hmic COMMAND --help' explains a command.\n"
        "Exit status: 0 fine, 1 the input has errors, 2 wrong usage.");
  }

  int run(int argc, const char* const* argv) {
    try {
      if (argc > 1) check_command_name(argv[1]);
      app_.parse(argc, argv);
      if (!chosen_) throw InputError("no command was given", where_help_is());
    } catch (const CLI::CallForHelp&) {
      print_result(app_.help());
      return kExitFine;
    } catch (const CLI::CallForVersion& call) {
      print_result(fmt::format("{}\n", call.what()));
      return kExitFine;
    } catch (const CLI::ParseError& error) {
      print_error(reword(error.what()), where_help_is());
      return kExitUsage;
    } catch (const InputError& error) {
      print_error(error.what(), error.cure());
      return kExitUsage;
    }
    return chosen_();
  }

 private:
  template <typename Command>
  void add(const char* name, Text summary, std::string_view example) {
    const auto command = std::make_shared<Command>();
    CLI::App& app = *app_.add_subcommand(name, summary)->group("Commands");
    describe(app, *command);
    app.footer(fmt::format("Example:\n  hmic {} {}", name, example));
    app.callback([this, command] { chosen_ = [command] { return command->run(); }; });
    names_.emplace_back(name);
  }

  void check_command_name(std::string_view word) const {
    if (word.starts_with('-') || std::ranges::count(names_, word) > 0) return;
    throw InputError(fmt::format("unknown command '{}'", word), suggest(word, names_));
  }

  std::string where_help_is() const {
    const std::vector<CLI::App*> given = app_.get_subcommands();
    return fmt::format("see 'hmic {}--help'", given.empty() ? "" : given.front()->get_name() + " ");
  }

  CLI::App app_{"Compiles YAML, pictures and fonts for serial touch displays.", "hmic"};
  std::vector<std::string_view> names_;
  std::function<int()> chosen_;
};

}  // namespace

int run_command_line(int argc, const char* const* argv) { return CommandLine().run(argc, argv); }

}  // namespace hmic::cli
