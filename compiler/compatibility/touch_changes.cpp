#include "compiler/compatibility/touch_changes.hpp"

#include <algorithm>
#include <vector>

#include "compiler/inspect/widget_matching.hpp"

namespace hmic::compatibility {
namespace {

using layout::kNone;

std::string label(const Touch& touch) {
  return touch.name.empty() ? "the " + inspect::label({touch.kind, touch.fields})
                            : fmt::format("'{}'", touch.name);
}

// For each of `before`, its position among `now`. A name settles it; the rest go by likeness.
std::vector<int> find_positions(std::span<const Touch> before, std::span<const Touch> now) {
  const auto position_among = [](std::span<const Touch> touches, const Touch& touch) {
    const auto found = std::ranges::find(touches, touch.name, &Touch::name);
    return touch.name.empty() || found == touches.end() ? kNone
                                                        : static_cast<int>(found - touches.begin());
  };
  struct Rest {
    std::vector<inspect::Widget> widgets;
    std::vector<int> positions;
  };
  const auto rest_of = [&](std::span<const Touch> touches, std::span<const Touch> others) {
    Rest rest;
    for (int i = 0; i < std::ssize(touches); ++i) {
      if (position_among(others, touches[i]) != kNone) continue;
      rest.widgets.push_back({touches[i].kind, touches[i].fields});
      rest.positions.push_back(i);
    }
    return rest;
  };
  std::vector<int> positions;
  for (const Touch& touch : before) positions.push_back(position_among(now, touch));
  const Rest olds = rest_of(before, now);
  const Rest news = rest_of(now, before);
  const std::vector<inspect::Fate> fates = inspect::match_widgets(olds.widgets, news.widgets);
  for (std::size_t i = 0; i < fates.size(); ++i) {
    if (fates[i].position != kNone)
      positions[olds.positions[i]] = news.positions[fates[i].position];
  }
  return positions;
}

}  // namespace

void report_touch_changes(std::string_view page, const Place& page_place,
                          std::span<const Touch> before, std::span<const Touch> now,
                          Diagnostics& out) {
  const std::vector<int> positions = find_positions(before, now);
  std::vector<int> changed;
  for (int i = 0; i < std::ssize(before); ++i) {
    if (positions[i] != i) changed.push_back(i);
  }
  if (changed.empty()) return;

  // One edit shifts all that follow it, so the first says enough.
  const int first = changed.front();
  const int position = positions[first];
  Diagnostic& finding =
      out.report(Rule::breaking_change, position == kNone ? page_place : now[position].place,
                 "the touch order of {} has changed: {} was at position {}, and is {}{}", page,
                 label(before[first]), first,
                 position == kNone ? "gone" : fmt::format("now at {}", position),
                 changed.size() > 1 ? fmt::format("; {} more changed too", changed.size() - 1) : "")
          .help("keep the old order and put new touch widgets last; {}", kOrShipTogether);
  if (first < std::ssize(now))
    finding.note(now[first].place, "position {} is now {}", first, label(now[first]));
}

}  // namespace hmic::compatibility
