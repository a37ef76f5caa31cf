#include "compiler/project/names.hpp"

#include <algorithm>

#include "support/spelling.hpp"

namespace hmic::project {
namespace {

// Each compares a slip with every name.
constexpr int kMostSearches = 100;

bool is_letter(char c) { return c >= 'a' && c <= 'z'; }
bool is_name_character(char c) { return is_letter(c) || (c >= '0' && c <= '9') || c == '_'; }

}  // namespace

bool is_name(std::string_view text) {
  return !text.empty() && is_letter(text.front()) && std::ranges::all_of(text, is_name_character);
}

std::vector<std::string_view> NameIndex::names() const {
  std::vector<std::string_view> names;
  names.reserve(by_name_.size());
  for (const auto& entry : by_name_) names.push_back(entry.first);
  return names;
}

void NameIndex::report_unknown(const Value& use) const {
  if (!use.node().is_scalar()) {
    use.reject(fmt::format("the name of one {}", noun_))
        .help("declare it under '{}', and give its name here", section_);
    return;
  }
  const std::string_view name = use.node().text();
  Diagnostic& unknown =
      use.diagnostics().report(Rule::unknown_name, use.place(), "there is no {} '{}'", noun_, name);
  const bool may_search = searches_++ < kMostSearches;
  if (const auto nearest = may_search ? nearest_spelling(name, names()) : std::nullopt) {
    unknown.help("did you mean '{}'?", *nearest);
  } else {
    unknown.help("declare it under '{}'", section_);
  }
}

bool NameIndex::can_declare(std::string_view name, const Place& place, Diagnostics& out) const {
  if (const Item* first = find_item(name)) {
    out.report(Rule::duplicate_key, place, "the {} '{}' is declared twice", noun_, name)
        .note(first->place, "this is the first")
        .help("rename one; names are shared by all files of a project");
    return false;
  }
  if (!is_name(name)) {
    out.report(Rule::bad_value, place, "'{}' cannot be a name", name)
        .help("names become C macros: start with a-z, and go on with a-z, 0-9 and _");
  }
  return true;
}

const Item* NameIndex::find_item(std::string_view name) const {
  const auto found = by_name_.find(name);
  return found == by_name_.end() ? nullptr : found->second;
}

const Item* NameIndex::resolve_item(const Value& use) const {
  const Item* item = find_item(use.node().text());
  if (item == nullptr) report_unknown(use);
  return item != nullptr && !item->broken ? item : nullptr;
}

}  // namespace hmic::project
