// Widgets that are alike in every field are paired first. Of the rest, two of one kind may be the
// same widget if they have the same place or the same variable, or differ only in where they are;
// the pairs with the fewest changed fields win.
#include "compiler/inspect/widget_matching.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <map>
#include <optional>
#include <set>
#include <tuple>

namespace hmic::inspect {
namespace {

using layout::kNone;

// How far a changed widget is looked for, so that a huge page does not take quadratic time.
constexpr int kReach = 128;
constexpr auto kTellingKeys = std::to_array<std::string_view>({"at", "soft_key", "variable"});

std::string signature(const Widget& widget) {
  std::string text(widget.kind);
  for (const Property& field : widget.fields) text += fmt::format(" {}={}", field.key, field.text);
  return text;
}

// Nothing if they cannot be the same widget.
std::optional<int> changed_fields(const Widget& before, const Widget& after) {
  if (before.kind != after.kind) return std::nullopt;
  int same = 0;
  bool shares_telling_field = false;
  bool only_placement = true;
  for (const Property& field : before.fields) {
    const Property* other = find_property(after.fields, field.key);
    if (other != nullptr && *other == field) {
      ++same;
      shares_telling_field |= std::ranges::count(kTellingKeys, field.key) > 0;
    } else {
      only_placement &= field.meaning == Meaning::point || field.meaning == Meaning::size;
    }
  }
  const bool has_nothing_telling = std::ranges::none_of(
      kTellingKeys, [&](std::string_view key) { return find_property(before.fields, key); });
  if (!shares_telling_field && !only_placement && !has_nothing_telling) return std::nullopt;
  return static_cast<int>(std::max(before.fields.size(), after.fields.size())) - same;
}

class Matcher {
 public:
  Matcher(std::span<const Widget> before, std::span<const Widget> after)
      : before_(before), after_(after), fates_(before.size()), taken_(after.size()) {}

  std::vector<Fate> match() && {
    pair_equal_ends();
    pair_equal();
    pair_similar();
    mark_reordered();
    return std::move(fates_);
  }

 private:
  void pair(int old_position, int new_position) {
    fates_[old_position].position = new_position;
    taken_[new_position] = true;
  }

  std::vector<int> unpaired_before() const {
    std::vector<int> positions;
    for (int i = 0; i < std::ssize(fates_); ++i) {
      if (fates_[i].position == kNone) positions.push_back(i);
    }
    return positions;
  }

  std::vector<int> unpaired_after() const {
    std::vector<int> positions;
    for (int i = 0; i < std::ssize(taken_); ++i) {
      if (!taken_[i]) positions.push_back(i);
    }
    return positions;
  }

  // This keeps twins from being taken for each other around a single edit.
  void pair_equal_ends() {
    auto old_end = static_cast<int>(before_.size());
    auto new_end = static_cast<int>(after_.size());
    int first = 0;
    for (; first < std::min(old_end, new_end) && before_[first] == after_[first]; ++first)
      pair(first, first);
    while (first < std::min(old_end, new_end) && before_[old_end - 1] == after_[new_end - 1])
      pair(--old_end, --new_end);
  }

  void pair_equal() {
    std::map<std::string, std::set<int>> waiting;
    for (const int position : unpaired_after())
      waiting[signature(after_[position])].insert(position);
    for (const int position : unpaired_before()) {
      std::set<int>& twins = waiting[signature(before_[position])];
      if (!twins.empty()) pair(position, twins.extract(twins.begin()).value());
    }
  }

  void pair_similar() {
    const std::vector<int> olds = unpaired_before();
    const std::vector<int> news = unpaired_after();
    std::vector<std::tuple<int, int, int, int>> candidates;
    for (int i = 0; i < std::ssize(olds); ++i) {
      for (int j = std::max(0, i - kReach); j < std::ssize(news) && j <= i + kReach; ++j) {
        if (const std::optional<int> changes = changed_fields(before_[olds[i]], after_[news[j]]))
          candidates.emplace_back(*changes, std::abs(i - j), olds[i], news[j]);
      }
    }
    std::ranges::sort(candidates);
    for (const auto& [changes, distance, old_position, new_position] : candidates) {
      if (fates_[old_position].position == kNone && !taken_[new_position])
        pair(old_position, new_position);
    }
  }

  // The longest rising run of new positions has stayed in order; the others have moved past it.
  void mark_reordered() {
    std::vector<int> run_ends;  // The last widget of the best run of each length.
    std::vector<int> previous(fates_.size(), kNone);
    for (int i = 0; i < std::ssize(fates_); ++i) {
      if (fates_[i].position == kNone) continue;
      fates_[i].reordered = true;
      const auto end = std::ranges::lower_bound(run_ends, fates_[i].position, {},
                                                [&](int last) { return fates_[last].position; });
      if (end != run_ends.begin()) previous[i] = *std::prev(end);
      if (end == run_ends.end()) {
        run_ends.push_back(i);
      } else {
        *end = i;
      }
    }
    for (int i = run_ends.empty() ? kNone : run_ends.back(); i != kNone; i = previous[i])
      fates_[i].reordered = false;
  }

  std::span<const Widget> before_;
  std::span<const Widget> after_;
  std::vector<Fate> fates_;
  std::vector<bool> taken_;
};

}  // namespace

std::string label(const Widget& widget) {
  if (const Property* at = find_property(widget.fields, "at"))
    return fmt::format("{} at {}", widget.kind, at->text);
  for (const std::string_view key : {"soft_key", "variable"}) {
    if (const Property* field = find_property(widget.fields, key))
      return fmt::format("{} with {} {}", widget.kind, key, field->text);
  }
  return std::string(widget.kind);
}

std::vector<Fate> match_widgets(std::span<const Widget> before, std::span<const Widget> after) {
  return Matcher(before, after).match();
}

}  // namespace hmic::inspect
