#include "compiler/cli/arguments.hpp"

#include <algorithm>
#include <charconv>

#include "compiler/project/resolve.hpp"
#include "support/spelling.hpp"

namespace hmic::cli {
namespace {

std::optional<int> to_integer(std::string_view text, int min, int max) {
  int number = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  const bool whole = error == std::errc() && end == text.data() + text.size();
  return whole && number >= min && number <= max ? std::optional(number) : std::nullopt;
}

}  // namespace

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
  const auto* found = std::ranges::find(kFormatNames, name);
  if (found != kFormatNames.end()) return static_cast<ReportFormat>(found - kFormatNames.begin());
  throw InputError(fmt::format("unknown format '{}'", name), suggest(name, kFormatNames));
}

std::filesystem::path parse_path(const std::string& text) {
  if (text.empty()) throw InputError("a path is empty", "write '.' for the current folder");
  return text;
}

sim::Assignment parse_assignment(const std::string& text) {
  const std::size_t equals = text.find('=');
  if (equals == 0 || equals == std::string::npos) {
    throw InputError(fmt::format("'{}' is not VAR=VALUE", text),
                     "write it as in '--set setpoint=21.5' or '--set 0x1000=215'");
  }
  return {text.substr(0, equals), text.substr(equals + 1)};
}

}  // namespace hmic::cli
