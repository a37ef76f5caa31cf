// The only file that knows CLI11, which parses by the table of syntax.hpp.
#include "compiler/cli/command_line.hpp"

#include <CLI/CLI.hpp>

#include <memory>

#include "compiler/cli/console.hpp"
#include "compiler/cli/syntax.hpp"
#include "fontgen/text_block.hpp"
#include "support/spelling.hpp"

namespace hmic::cli {
namespace {

CLI::Option* add_bare_option(CLI::App& app, const Option& option) {
  const std::string names = option.letter.empty() ? option.name : option.letter + ',' + option.name;
  if (option.is_flag())
    return app.add_flag_callback(
        names, [&option] { option.store(""); }, option.help);
  if (!option.is_repeated)
    return app.add_option_function<std::string>(names, option.store, option.help);
  const auto store_each = [&option](const std::vector<std::string>& texts) {
    for (const std::string& text : texts) option.store(text);
  };
  return app.add_option_function<std::vector<std::string>>(names, store_each, option.help)
      ->allow_extra_args(option.is_argument());
}

void add_option(CLI::App& app, const Option& option) {
  CLI::Option* added =
      add_bare_option(app, option)->type_name(option.placeholder)->required(option.is_required);
  if (!option.needs.empty()) added->needs(app.get_option(option.needs));
  if (!option.excludes.empty()) added->excludes(app.get_option(option.excludes));
}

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

    for (const Command& command : commands_) add(command);
    app_.footer(
        "Example:\n  hmic init boiler\n  hmic build boiler\n\n"
        "'hmic COMMAND --help' explains a command.\n"
        "Exit status: 0 fine, 1 the input has errors, 2 wrong usage.");
  }

  int run(int argc, const char* const* argv) {
    try {
      if (argc > 1) check_command_name(argv[1]);
      app_.parse(argc, argv);
      if (chosen_ == nullptr) throw InputError("no command was given", where_help_is());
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
    return chosen_->run();
  }

 private:
  void add(const Command& command) {
    CLI::App& app = *app_.add_subcommand(command.name, command.summary)->group("Commands");
    for (const Option& option : command.options) add_option(app, option);
    app.footer("Example:\n  " + command.example);
    app.callback([this, &command] { chosen_ = &command; });
    names_.emplace_back(command.name);
  }

  void check_command_name(std::string_view word) const {
    if (word.starts_with('-') || std::ranges::count(names_, word) > 0) return;
    throw InputError(fmt::format("unknown command '{}'", word), suggest(word, names_));
  }

  std::string where_help_is() const {
    const std::vector<CLI::App*> given = app_.get_subcommands();
    return fmt::format("see 'hmic {}--help'", given.empty() ? "" : given.front()->get_name() + " ");
  }

  const std::vector<Command> commands_ = all_commands();
  CLI::App app_{std::string(kProgramSummary), "hmic"};
  std::vector<std::string_view> names_;
  const Command* chosen_ = nullptr;
};

}  // namespace

int run_command_line(int argc, const char* const* argv) { return CommandLine().run(argc, argv); }

}  // namespace hmic::cli
