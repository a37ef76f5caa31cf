#include "simulator/script.hpp"

#include <algorithm>

#include "compiler/diagnostics/excerpt.hpp"
#include "compiler/diagnostics/printer.hpp"
#include "compiler/source/text_file.hpp"
#include "compiler/source/unicode.hpp"
#include "simulator/script_steps.hpp"

namespace hmic::sim {
namespace {

struct NumberedStep {
  int line = 0;
  ScriptStep run;
};

void tell(std::ostream& out, const std::filesystem::path& file, int line, const InputError& error) {
  out << printable(file.string()) << ':' << line << ": error: " << printable(error.what()) << '\n';
  if (!error.cure().empty()) out << "help: " << printable(error.cure()) << '\n';
}

// Asking for the log also lets the system variables follow what the step has done.
void tell_mistakes(std::ostream& out, const std::filesystem::path& file, int line, HostLink& link) {
  for (const LogEntry& entry : link.take_log()) {
    if (entry.kind != LogEntry::Kind::mistake) continue;
    out << fmt::format("{}:{}: warning: {} [{}]\n", printable(file.string()), line,
                       printable(entry.text), entry.name);
  }
}

std::optional<std::vector<NumberedStep>> read_steps(const SourceFile& script, const Layout& layout,
                                                    std::ostream& failures) {
  std::vector<NumberedStep> steps;
  bool is_sound = true;
  std::string_view rest = script.text;
  for (int line = 1; !rest.empty(); ++line) {
    const std::string_view text = rest.substr(0, rest.find('\n'));
    rest.remove_prefix(std::min(text.size() + 1, rest.size()));
    try {
      const std::string composed = compose_accents(text);
      ScriptWords words(composed);
      if (!words.at_end())
        steps.push_back({line, read_step(words, layout, script.path.parent_path())});
    } catch (const InputError& error) {
      tell(failures, script.path, line, error);
      is_sound = false;
    }
  }
  if (!is_sound) return std::nullopt;
  return steps;
}

}  // namespace

bool run_script(const std::filesystem::path& file, Device& device, std::ostream& failures) {
  SourceFiles files;
  Diagnostics findings;
  const SourceFile* script = read_text_file(file, {}, files, findings);
  if (script == nullptr) {
    failures << format_findings(findings.findings(), ReportFormat::text, /*colored=*/false);
    return false;
  }
  const auto steps = read_steps(*script, *device.layout, failures);
  if (!steps) return false;
  for (const NumberedStep& step : *steps) {
    try {
      step.run(device);
      tell_mistakes(failures, file, step.line, *device.link);
    } catch (const InputError& error) {
      tell(failures, file, step.line, error);
      return false;
    }
  }
  return true;
}

}  // namespace hmic::sim
