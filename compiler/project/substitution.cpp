#include "compiler/project/substitution.hpp"

#include <algorithm>

#include "compiler/project/names.hpp"

namespace hmic::project {
namespace {

struct Reference {
  std::string_view name;
  std::size_t length;
};

std::optional<Reference> leading_reference(std::string_view text) {
  if (!text.starts_with('$')) return std::nullopt;
  const bool braced = text.starts_with("${");
  const std::size_t start = braced ? 2 : 1;
  const std::size_t end =
      std::min(text.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789_", start), text.size());
  const std::string_view name = text.substr(start, end - start);
  if (!is_name(name) || (braced && !text.substr(end).starts_with('}'))) return std::nullopt;
  return Reference{name, braced ? end + 1 : end};
}

}  // namespace

std::optional<std::string_view> whole_reference(std::string_view text) {
  const std::optional<Reference> reference = leading_reference(text);
  if (!reference || reference->length != text.size()) return std::nullopt;
  return reference->name;
}

std::string interpolate(std::string_view text, std::string_view dollar,
                        const std::function<std::string(std::string_view)>& look_up) {
  std::string result;
  for (std::size_t at = text.find('$'); at != std::string_view::npos; at = text.find('$')) {
    result += text.substr(0, at);
    text.remove_prefix(at);
    if (const std::optional<Reference> reference = leading_reference(text)) {
      result += look_up(reference->name);
      text.remove_prefix(reference->length);
    } else {
      result += dollar;
      text.remove_prefix(text.starts_with("$$") ? 2 : 1);
    }
  }
  return result += text;
}

Value with_node(const Value& original, const Node& node, const Place& key_place, NodeArena& arena) {
  return Value::keep(original.key(), node, key_place, arena, original.diagnostics())
      .allowing(original.key_place().allowed);
}

void CopyBudget::spend(std::int64_t values, const Place& place) {
  spent_ += values;
  if (spent_ <= limit_) return;
  out_.report(Rule::input_limit, place, "{} expand to more than {} values", what_, limit_)
      .help("use fewer of them, or fewer inside one another");
  Diagnostics::give_up();
}

void CopyBudget::spend_on_text(std::string_view text, const Place& place) {
  constexpr std::int64_t kBytesPerValue = 16;
  spend(1 + std::ssize(text) / kBytesPerValue, place);
}

}  // namespace hmic::project
