#include "compiler/source/yaml_mistakes.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

namespace hmic {
namespace {

constexpr std::string_view kDigits = "0123456789";
constexpr std::string_view kHexDigits = "0123456789abcdefABCDEF";
constexpr std::string_view kNameLetters = "abcdefghijklmnopqrstuvwxyz0123456789_";
constexpr std::array<std::string_view, 6> kCurlyQuotes = {"“", "”", "„", "‘", "’", "‚"};
constexpr std::array<std::string_view, 2> kOddSpaces = {"\u00A0", "\u3000"};
constexpr std::string_view kWideColon = "：";

std::size_t hex_digits_after(char escape) {
  if (escape == 'x') return 2;
  if (escape == 'u') return 4;
  return escape == 'U' ? 8 : 0;
}

}  // namespace

std::optional<Mistake> unquoted_color(YamlText text, std::size_t at) {
  if (text[at] != '#') return std::nullopt;
  const std::size_t end = text.skip(at + 1, kHexDigits);
  const std::size_t digits = end - at - 1;
  // `#add more later` is a comment; `#add` alone is not.
  const bool alone = text.is_one_of(text.skip(end, " \t"), "\n,]}#");
  if (digits == 0 || !(alone || (digits >= 6 && text.is_space(end)))) return std::nullopt;
  return Mistake{at, end, "'#' starts a comment, so this value is missing",
                 fmt::format("put it in quotes: \"{}\"", text.between(at, end))};
}

std::optional<Mistake> broken_quotes(YamlText text, std::size_t at) {
  const std::size_t close = text.closing_quote(at);
  const std::size_t next = text.skip(close + 1, " \t");
  const bool comment = text[next] == '#' && next > close + 1;
  if (close < text.size() && (comment || text.is_one_of(next, "\n,:]}"))) return std::nullopt;

  const std::string_view first_line = text.between(at, std::min(close, text.find(at, "\n")));
  if (at + first_line.size() < close || close == text.size()) {
    const bool escaped = text[at] == '"' && first_line.find("\\\"") != std::string_view::npos;
    return Mistake{at, at + 1, "this quote is never closed",
                   escaped ? R"(a backslash hides the quote after it; write \\ or '/')"
                           : fmt::format("add a straight {} where the text ends", text[at])};
  }
  return Mistake{close, close + 1, "this quote ends the text, but more follows",
                 fmt::format("write {} for a quote inside the text; between values, add a comma",
                             text[at] == '"' ? "\\\"" : "''")};
}

std::optional<Mistake> unknown_escape(YamlText text, std::size_t at) {
  if (text[at] != '"') return std::nullopt;
  const std::size_t close = text.closing_quote(at);
  for (; at < close; ++at) {
    if (text[at] != '\\') continue;
    const char letter = text[++at];
    if (text.is_one_of(at, "0abtnvfreN_LP \t\n\"'\\/xuU") &&
        text.skip(at + 1, kHexDigits) - at > hex_digits_after(letter)) {
      continue;
    }
    return Mistake{at - 1, at + 1,
                   "between double quotes, a backslash starts an escape such as \\n",
                   "write '/' between folders, or use single quotes"};
  }
  return std::nullopt;
}

std::optional<Mistake> curly_quotes(YamlText text, std::size_t at, std::size_t end) {
  std::string_view rest = text.between(at, end);
  const auto opens = [&](std::string_view quote) { return rest.starts_with(quote); };
  if (std::ranges::none_of(kCurlyQuotes, opens)) return std::nullopt;
  rest.remove_prefix(kCurlyQuotes[0].size());
  // A sentence may well begin with a quoted word.
  const auto closes = [&](std::string_view quote) { return rest.ends_with(quote); };
  const auto occurs = [&](std::string_view quote) { return rest.find(quote) < rest.size(); };
  if (std::ranges::any_of(kCurlyQuotes, occurs) && std::ranges::none_of(kCurlyQuotes, closes)) {
    return std::nullopt;
  }
  return Mistake{
      at, end, "curly quotes do not quote in YAML",
      "type straight quotes (\") in their place, or around them if they are to be shown"};
}

std::optional<Mistake> mistyped_key(YamlText text, std::size_t at, std::size_t end) {
  for (const std::string_view space : kOddSpaces) {
    if (!text.from(at).starts_with(space)) continue;
    return Mistake{at, at + space.size(), "this is a no-break or full-width space",
                   "indent with ordinary spaces"};
  }
  const std::size_t colon = text.skip(at, kNameLetters);
  if (colon == at || colon >= end || text.is_one_of(at, kDigits)) return std::nullopt;
  const std::string cure = fmt::format("write '{}: ' and then the value", text.between(at, colon));
  if (text.from(colon).starts_with(kWideColon)) {
    return Mistake{colon, colon + kWideColon.size(), "this colon is a full-width one", cure};
  }
  if (text[colon] != ':' || text.is_one_of(colon + 1, "/\\")) return std::nullopt;
  for (const std::string_view space : kOddSpaces) {
    if (!text.from(colon + 1).starts_with(space)) continue;
    return Mistake{colon + 1, colon + 1 + space.size(), "this is a no-break or full-width space",
                   "type an ordinary space after the colon"};
  }
  return Mistake{colon, colon + 1, "a space is missing after the colon", cure};
}

Mistake reserved_character(YamlText text, std::size_t at) {
  return {at, at + 1, fmt::format("'{}' has a meaning of its own here in YAML", text[at]),
          "put the whole value in quotes"};
}

Mistake missing_colon(YamlText text, std::size_t at, std::size_t end, bool in_brackets) {
  if (in_brackets && at >= 2 && text[at - 1] == ',' && text.is_one_of(at - 2, kDigits) &&
      text.is_one_of(at, kDigits)) {
    return {at - 1, at, "this comma ends the value, in the middle of a number",
            "write decimals with a point, as in 21.5, and a pair in brackets, as in [21, 5]"};
  }
  return {at, end, "this stands where a key should, but no colon follows",
          in_brackets ? "write 'key: value'; text that has a comma needs quotes"
                      : "write 'key: value'"};
}

Mistake stray_comma(std::size_t at) {
  return {at, at + 1, "this comma has no place here",
          "remove it; one comma goes between the items inside [ ] or { }"};
}

}  // namespace hmic
