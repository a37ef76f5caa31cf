#include "compiler/cli/console.hpp"

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <system_error>

#include "support/posix.hpp"

namespace hmic::cli {
namespace {

bool write_all(std::FILE* stream, std::string_view text) {
  return text.empty() || (std::fwrite(text.data(), 1, text.size(), stream) == text.size() &&
                          std::fflush(stream) == 0);
}

std::string_view environment(const char* name) {
  const char* value = std::getenv(name);
  return value != nullptr ? value : "";
}

}  // namespace

bool wants_color() {
  return is_terminal(stderr) && environment("NO_COLOR").empty() && environment("TERM") != "dumb";
}

void print_remark(std::string_view text) { write_all(stderr, text); }

void print_result(std::string_view text) {
  if (write_all(stdout, text)) return;
  const std::string reason = std::generic_category().message(errno);
  throw FileError("cannot write to standard output: " + reason,
                  "check that what takes the output is open and has room");
}

void print_error(std::string_view message, std::string_view cure) {
  write_all(stderr, fmt::format("hmic: error: {}\nhelp: {}\n", message, cure));
}

int print_findings(std::span<const Diagnostic> findings, ReportFormat format) {
  if (format == ReportFormat::text) {
    write_all(stderr, format_findings(findings, format, wants_color()));
  } else {
    print_result(format_findings(findings, format, /*colored=*/false));
  }
  const bool failed = std::ranges::count(findings, Severity::error, &Diagnostic::severity) > 0;
  return failed ? kExitErrors : kExitFine;
}

int print_errors(std::vector<Diagnostic> findings) {
  std::erase_if(findings,
                [](const Diagnostic& found) { return found.severity != Severity::error; });
  return print_findings(findings);
}

}  // namespace hmic::cli
