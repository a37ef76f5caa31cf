#pragma once

#include <array>
#include <filesystem>
#include <string_view>

#include "compiler/diagnostics/printer.hpp"
#include "schema/target.hpp"
#include "simulator/preview.hpp"
#include "support/encoding.hpp"

// One word of the command line as a value. Each throws InputError for one that it does not take.
namespace hmic::cli {

// In the order of ReportFormat.
inline constexpr auto kFormatNames =
    std::to_array<std::string_view>({"text", "json", "github", "sarif"});

int parse_integer(std::string_view text, std::string_view what, int min, int max);
Size parse_size(std::string_view text, Size min, Size max);
const Target* parse_target(std::string_view name);
Encoding parse_encoding(std::string_view name);
ReportFormat parse_format(std::string_view name);
std::filesystem::path parse_path(const std::string& text);
sim::Assignment parse_assignment(const std::string& text);

}  // namespace hmic::cli
