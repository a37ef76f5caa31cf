#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "compiler/diagnostics/printer.hpp"

namespace hmic::cli {

inline constexpr int kExitFine = 0;
inline constexpr int kExitErrors = 1;
inline constexpr int kExitUsage = 2;

// To standard output. Throws FileError if it does not all arrive.
void print_result(std::string_view text);

// To standard error.
void print_remark(std::string_view text);

// To standard error, for a failure that is no finding about the input.
void print_error(std::string_view message, std::string_view cure);

// Text goes to standard error and the other formats to standard output. Returns the exit status.
int print_findings(std::span<const Diagnostic> findings, ReportFormat format = ReportFormat::text);

// For a command whose job is not to check.
int print_errors(std::vector<Diagnostic> findings);

// Whether text for standard error should be coloured.
bool wants_color();

}  // namespace hmic::cli
