#include <fmt/format.h>

#include "compiler/cli/commands.hpp"
#include "compiler/cli/console.hpp"
#include "compiler/cli/syntax.hpp"

namespace hmic::cli {
namespace {

using Commands = std::span<const Command>;

// With no words to offer, bash falls back on the names of files.
constexpr std::string_view kBash = R"(_hmic() {{
  local current=${{COMP_WORDS[COMP_CWORD]}} previous=${{COMP_WORDS[COMP_CWORD - 1]}} words=
  if [[ $current == = ]]; then current=; fi
  if [[ $previous == = ]]; then previous=${{COMP_WORDS[COMP_CWORD - 2]}}; fi
  if ((COMP_CWORD == 1)); then
    words='{commands}--help --version'
  elif [[ $current == -* ]]; then
    case ${{COMP_WORDS[1]}} in
{options}    esac
  else
    case "${{COMP_WORDS[1]}} $previous" in
{choices}    esac
  fi
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}}
complete -o default -F _hmic hmic
)";

constexpr std::string_view kZsh = R"(#compdef hmic
if ((CURRENT == 2)); then
  local -a subcommands=(
{commands}  )
  _describe command subcommands
  return
fi
shift words
((CURRENT--))
case $words[1] in
{options}esac
)";

// __fish_seen_subcommand_from would take the folder in "hmic check build" for a command.
constexpr std::string_view kFishStart = R"(function __hmic_command_is
  set -l words (commandline -opc)
  test "$words[2]" = $argv[1]
end
complete -c hmic -l help -s h -d 'Show the help'
complete -c hmic -n __fish_use_subcommand -l version -d 'Show the version'
)";

// For zsh and fish, between single quotes. The long lists after a colon come as choices anyway.
std::string hint(std::string_view help) {
  std::string text;
  for (const char c : help.substr(0, std::min(help.find(" (default:"), help.find(':'))))
    text += c == '\'' ? R"('\'')" : std::string(1, c);
  return text;
}

std::string choices_of(const Option& option) {
  return fmt::format("{}", fmt::join(option.choices, " "));
}

std::string for_bash(Commands commands) {
  std::string names;
  std::string options;
  std::string choices;
  for (const Command& command : commands) {
    names += command.name + ' ';
    std::string words = "--help";
    for (const Option& option : command.options) {
      if (!option.is_argument()) words += ' ' + option.name;
      if (option.choices.empty()) continue;
      choices += fmt::format("      '{} {}') words='{}' ;;\n", command.name,
                             option.is_argument() ? command.name : option.name, choices_of(option));
    }
    options += fmt::format("      {}) words='{}' ;;\n", command.name, words);
  }
  return fmt::format(kBash, fmt::arg("commands", names), fmt::arg("options", options),
                     fmt::arg("choices", choices));
}

std::string zsh_rule(const Option& option) {
  const std::string_view repeat = option.is_repeated ? "*" : "";
  const std::string action = option.is_path           ? "_files"
                             : option.choices.empty() ? " "
                                                      : '(' + choices_of(option) + ')';
  if (option.is_argument()) return fmt::format("'{}:{}:{}'", repeat, option.name, action);
  const std::string name = option.name + (option.is_flag() ? "" : "=");
  const std::string names =
      option.letter.empty() ? name : fmt::format("{{{},{}}}", option.letter, name);
  return fmt::format("'{}'{}'[{}]{}'", repeat, names, hint(option.help),
                     option.is_flag() ? "" : fmt::format(":{}:{}", option.placeholder, action));
}

std::string for_zsh(Commands commands) {
  std::string names;
  std::string options;
  for (const Command& command : commands) {
    names += fmt::format("    '{}:{}'\n", command.name, hint(command.summary));
    options += fmt::format("  {})\n    _arguments '--help[Show the help]'", command.name);
    for (const Option& option : command.options) options += " \\\n      " + zsh_rule(option);
    options += " ;;\n";
  }
  return fmt::format(kZsh, fmt::arg("commands", names), fmt::arg("options", options));
}

std::string fish_rule(const Option& option) {
  std::string rule;
  if (!option.is_argument()) rule += " -l " + option.name.substr(2);
  if (!option.letter.empty()) rule += " -s " + option.letter.substr(1);
  if (!option.is_flag()) rule += option.is_path ? " -r" : " -x";
  if (!option.choices.empty()) rule += fmt::format(" -a '{}'", choices_of(option));
  return fmt::format("{} -d '{}'", rule, hint(option.help));
}

std::string for_fish(Commands commands) {
  std::string script(kFishStart);
  for (const Command& command : commands) {
    script += fmt::format("complete -c hmic -n __fish_use_subcommand -f -a {} -d '{}'\n",
                          command.name, hint(command.summary));
    for (const Option& option : command.options) {
      if (option.is_argument() && option.choices.empty()) continue;
      script += fmt::format("complete -c hmic -n '__hmic_command_is {}'{}\n", command.name,
                            fish_rule(option));
    }
  }
  return script;
}

}  // namespace

int CompletionCommand::run() const {
  const auto script = shell == "bash" ? for_bash : shell == "zsh" ? for_zsh : for_fish;
  print_result(script(all_commands()));
  return kExitFine;
}

}  // namespace hmic::cli
