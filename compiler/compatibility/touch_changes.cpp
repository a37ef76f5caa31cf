#include "compiler/compatibility/touch_changes.hpp"

#include <algorithm>
#include <array>
#include <vector>

#include "compiler/inspect/widget_matching.hpp"

namespace hmic::compatibility {
namespace {

using inspect::find_property;
using inspect::Property;
using layout::kNone;

constexpr auto kTellingKeys = std::to_array<std::string_view>(
    {"at", "size", "soft_key", "variable", "goto", "key", "value", "auto_send"});

std::string_view text_of(const Touch& touch, std::string_view key) {
  const Property* field = find_property(touch.fields, key);
  return field != nullptr ? std::string_view(field->text) : "";
}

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

bool may_have_only_moved(const Touch& was, const Touch& is) {
  return was.name.empty() && was.kind == is.kind &&
         std::ranges::all_of(was.fields, [&](const Property& field) {
           return field.key == "at" || field.key == "size" || text_of(is, field.key) == field.text;
         });
}

// A variable that has only moved, or only been renamed, is reported as that.
bool report_rewiring(std::string_view page, const Touch& was, const Touch& is, Diagnostics& out) {
  const std::string_view old = text_of(was, "variable");
  const std::string_view fresh = text_of(is, "variable");
  if (old.empty() || old == fresh || was.destination == is.destination) return false;
  out.report(Rule::breaking_change, is.place, "{} on {} set {}, and now sets {}", label(was), page,
             old, fresh.empty() ? "no variable" : fresh)
      .help("undo the change; {}", kOrShipTogether);
  return true;
}

// A value may be a command to the firmware, or only a preset; so these are warnings.
void report_changed_reports(std::string_view page, const Touch& was, const Touch& is,
                            Diagnostics& out) {
  const auto add = [&](const std::string& change) {
    out.report(Rule::breaking_change, is.place, "{} on {} {}", label(was), page, change)
        .help("if firmware waits for it, undo the change; {}", kOrShipTogether)
        .at_most(Severity::warning);
  };
  const std::string_view old = text_of(was, "value");
  const std::string_view fresh = text_of(is, "value");
  if (!old.empty() && !fresh.empty() && old != fresh)
    add(fmt::format("gave the value {}, and now gives {}", old, fresh));
  if (text_of(was, "auto_send") == "true" && text_of(is, "auto_send") == "false")
    add("no longer reports to the host");
}

}  // namespace

Touch touch_of(const layout::Widget& widget) {
  inspect::Properties fields = inspect::record_properties(widget.record);
  std::erase_if(fields, [](const Property& field) {
    return std::ranges::count(kTellingKeys, field.key) == 0;
  });
  return {"", std::string(widget.record.widget()), std::move(fields), widget.place};
}

void report_touch_changes(std::string_view page, const Place& page_place,
                          std::span<const Touch> before, std::span<const Touch> now,
                          Diagnostics& out) {
  const std::vector<int> positions = find_positions(before, now);
  std::vector<int> changed;
  for (int i = 0; i < std::ssize(before); ++i) {
    if (positions[i] != i) {
      changed.push_back(i);
    } else if (!report_rewiring(page, before[i], now[i], out)) {
      report_changed_reports(page, before[i], now[i], out);
    }
  }
  if (changed.empty()) return;

  // One edit shifts all that follow it, so the first says enough.
  const int first = changed.front();
  const bool is_uncertain = std::ranges::all_of(changed, [&](int i) {
    return i < std::ssize(now) && may_have_only_moved(before[i], now[i]);
  });
  if (is_uncertain) {
    out.report(Rule::breaking_change, now[first].place,
               "the touch order of {} may have changed: position {} was {}, and is now {}", page,
               first, label(before[first]), label(now[first]))
        .help("if they have only moved on the screen, all is well; a 'name' tells them apart")
        .at_most(Severity::warning);
    return;
  }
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
