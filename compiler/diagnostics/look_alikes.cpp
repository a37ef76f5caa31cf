#include "compiler/diagnostics/look_alikes.hpp"

#include <algorithm>
#include <array>

#include "support/encoding.hpp"

namespace hmic {
namespace {

struct LookAlike {
  std::string_view character;
  std::string_view name;
  std::string_view meant;
};

constexpr auto kLookAlikes = std::to_array<LookAlike>({
    {"\u00A0", "a no-break space", "a plain one"},
    {"\u202F", "a no-break space", "a plain one"},
    {"\u3000", "a full-width space", "a plain one"},
    {"\uFF0C", "a full-width comma", "','"},
    {"\uFF1A", "a full-width colon", "':'"},
    {"\uFF1B", "a full-width semicolon", "';'"},
    {"\u2013", "an en dash", "'-'"},
    {"\u2014", "an em dash", "'-'"},
    {"\u2212", "a typographic minus", "'-'"},
    {"\u2022", "a bullet", "'-'"},
    {"\u200B", "an invisible character", "nothing"},
    {"\uFEFF", "an invisible character", "nothing"},
    {"\u00AD", "an invisible character", "nothing"},
});

constexpr auto kRulesOfSpelling = std::to_array<Rule>(
    {Rule::syntax, Rule::unknown_key, Rule::unknown_name, Rule::bad_value, Rule::missing_file});
constexpr std::size_t kMostBytesSearched = 200;

}  // namespace

std::optional<Note> look_alike_in(const Diagnostic& finding) {
  const Place& place = finding.place;
  if (place.file == nullptr || std::ranges::count(kRulesOfSpelling, finding.rule) == 0)
    return std::nullopt;
  const std::string_view text = place.file->text;
  const std::size_t end =
      std::min(place.offset + std::min<std::size_t>(place.length, kMostBytesSearched), text.size());
  // Between quotes, they are text like any other.
  for (std::size_t at = place.offset;
       at < end && text[at] != '"' && text[at] != '\'' && text[at] != '\n'; ++at) {
    const auto* found = std::ranges::find_if(kLookAlikes, [&](const LookAlike& each) {
      return text.substr(at).starts_with(each.character);
    });
    if (found == kLookAlikes.end()) continue;
    const auto names_it = [&](std::string_view word) {
      return finding.message.find(word) != std::string::npos;
    };
    if (names_it("no-break") || names_it("full-width")) return std::nullopt;
    return Note{place.file->place(at, found->character.size()),
                fmt::format("this is {}, U+{:04X}; replace it with {}", found->name,
                            static_cast<std::uint32_t>(to_code_points(found->character).front()),
                            found->meant)};
  }
  return std::nullopt;
}

}  // namespace hmic
