#include <fmt/core.h>

#include "compiler/cli/commands.hpp"
#include "compiler/cli/console.hpp"
#include "compiler/cli/syntax.hpp"

namespace hmic::cli {
namespace {

constexpr std::string_view kPage = R"(.TH HMIC 1 "" "hmic {version}" "User Commands"
.nh
.ad l
.SH NAME
hmic \- compiler for serial touch displays
.SH SYNOPSIS
.B hmic
.I COMMAND
.RI [ OPTIONS ]
.br
.B hmic
.BR \-\-help " | " \-\-version " | " \-\-font\-licence
.SH DESCRIPTION
.B hmic
turns YAML, pictures and fonts into the files that a DWIN, Proculus, ELECTRONIC ASSEMBLY or Dacai
display loads, and into a C header for the firmware.
Results go to standard output, and diagnostics to standard error.
.SH COMMANDS
{commands}.SH EXIT STATUS
0 if all is well, 1 if the input has errors, and 2 for wrong usage.
.B diff
exits with 1 if its inputs differ.
.SH ENVIRONMENT
.TP
.B NO_COLOR
If set, diagnostics are not coloured.
.SH FILES
.TP
.I hmic.yaml
The project.
.TP
.I hmic.lock
The addresses and numbers that have been assigned. Commit it.
.TP
.I .hmic/
The cache. It is safe to delete.
.SH SEE ALSO
The manual, which starts at
.I share/doc/hmic/README.md
under the prefix that hmic is installed in.
)";

std::string roff(std::string_view text) {
  std::string escaped = "\\&";  // A line may not start with a dot.
  for (const char c : text) {
    escaped += c == '-'    ? "\\-"
               : c == '\\' ? "\\e"
               : c == '\'' ? "\\(aq"
               : c == '~'  ? "\\(ti"
                           : std::string(1, c);
  }
  return escaped;
}

std::string heading_of(const Option& option) {
  if (option.is_argument()) return fmt::format("\\fI{}\\fR", option.name);
  const std::string names =
      option.letter.empty() ? option.name : option.letter + ", " + option.name;
  return fmt::format("\\fB{}\\fR{}", roff(names),
                     option.is_flag() ? "" : fmt::format(" \\fI{}\\fR", option.placeholder));
}

std::string section_of(const Command& command) {
  std::string usage = "hmic " + command.name;
  std::string options;
  for (const Option& option : command.options) {
    const std::string name = option.name + (option.is_repeated ? "..." : "");
    if (option.is_argument()) usage += option.is_required ? " " + name : " [" + name + "]";
    options += fmt::format(".TP\n{}\n{}\n", heading_of(option), roff(option.help));
  }
  return fmt::format(".SS \"{}\"\n{}.\n{}.PP\nExample:\n.B \"{}\"\n", usage, roff(command.summary),
                     options, roff(command.example));
}

}  // namespace

int ManCommand::run() {
  std::string commands;
  for (const Command& command : all_commands()) commands += section_of(command);
  print_result(
      fmt::format(kPage, fmt::arg("version", HMIC_VERSION), fmt::arg("commands", commands)));
  return kExitFine;
}

}  // namespace hmic::cli
