#pragma once

#include <deque>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

// The commands and their options as a table, from which come the parser, the help, the man page and
// the shells' completion.
namespace hmic::cli {

struct Option {
  std::string name;         // "--output", or for an argument "INPUT".
  std::string letter;       // "-o", or empty.
  std::string placeholder;  // Empty for a flag and for an argument.
  std::string help;
  std::function<void(const std::string&)> store;  // Throws InputError.

  std::vector<std::string_view> choices;  // To offer; `store` may take others too.
  bool is_path = false;
  bool is_required = false;
  bool is_repeated = false;
  std::string needs;     // The name of an earlier option.
  std::string excludes;  // The same.

  bool is_argument() const { return !name.starts_with('-'); }
  bool is_flag() const { return !is_argument() && placeholder.empty(); }
};

struct Command {
  std::string name;
  std::string summary;
  std::string example;
  std::deque<Option> options;
  std::function<int()> run;  // With what the options have stored. Returns the exit status.
};

inline constexpr std::string_view kProgramSummary =
    "Compiles YAML, pictures and fonts for serial touch displays.";

std::vector<Command> all_commands();

}  // namespace hmic::cli
