#include "compiler/compatibility/named_changes.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <charconv>

#include "compiler/diagnostics/quantities.hpp"
#include "compiler/source/value.hpp"

namespace hmic::compatibility {
namespace {

// A fact that firmware is compiled with.
struct Promise {
  std::string_view key;
  std::string_view noun;
  std::string_view setting;  // The key of the language that would restore it, if there is one.
  bool is_address = false;
  bool may_grow = false;
  Severity severity = Severity::error;
};

constexpr auto kPanelPromises = std::to_array<Promise>({
    {"baud", "baud rate"},
    {"header", "frame header", "", true},
    {"crc", "CRC setting"},
    {"auto_send", "'auto_send'"},
    {.key = "size", .noun = "size", .severity = Severity::warning},
});

constexpr auto kPromises = std::to_array<Promise>({
    {"id", "number"},
    {"vp", "address", "vp", true},
    {"type", "type", "type"},
    {"scale", "scale"},
    {"length", "length", "length"},
    {"encoding", "encoding", "encoding"},
    {"byte", "byte", "byte"},
    {"bit", "bit", "bit"},
    {"pp", "PP block", "pp", true},
    {"kind", "kind"},  // It decides what the block's words mean.
    {"slot", "slot", "slot"},
    {"first", "first icon", "first"},
    {.key = "count", .noun = "count", .may_grow = true},
    {"segments", "count of segments"},
});

// Records refer to these by themselves, so most firmware never does.
constexpr auto kRarelyUsed = std::to_array<std::string_view>({"icons", "fonts", "carried_files"});

std::string_view fact(const Facts& facts, std::string_view key) {
  const auto found = facts.find(key);
  return found != facts.end() ? std::string_view(found->second) : "";
}

std::string spell(const Promise& promise, std::string_view value) {
  const std::optional<std::int64_t> number = parse_integer(value);
  if (promise.is_address && number) return address_text(static_cast<int>(*number));
  std::string text(value.empty() ? "none" : value);
  if (promise.key == "size") std::ranges::replace(text, ',', 'x');
  return text;
}

bool is_kept(const Promise& promise, const Facts& before, const Facts& now) {
  const std::string_view was = fact(before, promise.key);
  const std::string_view is = fact(now, promise.key);
  return was.empty() || was == is || (promise.may_grow && parse_integer(is) > parse_integer(was));
}

bool keeps_all(const Facts& before, const Facts& now) {
  return std::ranges::all_of(kPromises,
                             [&](const Promise& promise) { return is_kept(promise, before, now); });
}

// In the user's units.
std::optional<double> limit_of(const Facts& variable, std::string_view key) {
  const std::string_view text = fact(variable, key);
  double limit = 0;
  if (std::from_chars(text.data(), text.data() + text.size(), limit).ec != std::errc())
    return std::nullopt;
  if (fact(variable, "type") == "f32") return limit;
  return limit / static_cast<double>(parse_integer(fact(variable, "scale")).value_or(1));
}

// How far into the variable that it is a view of.
std::optional<std::uint64_t> offset_in_owner(const Item& view, const Section& variables) {
  const auto owner = variables.find(fact(view.facts, "in"));
  if (owner == variables.end()) return std::nullopt;
  const auto address_of = [](const Item& item) -> std::uint64_t {
    return parse_integer(fact(item.facts, "vp")).value_or(0);
  };
  return address_of(view) - address_of(owner->second);
}

// "touch code" for "touch_codes".
std::string noun_of(std::string_view section) {
  if (section == "icons") return "icon run";
  std::string noun(section.substr(0, section.size() - (section.ends_with('s') ? 1 : 0)));
  std::ranges::replace(noun, '_', ' ');
  return noun;
}

class SectionChanges {
 public:
  SectionChanges(std::string_view key, const Section& before, const Section& now,
                 const Place& whole, Diagnostics& out)
      : key_(key), before_(before), now_(now), whole_(whole), out_(out) {
    for (const Section::value_type& item : now) {
      if (!before.contains(item.first)) added_.push_back(&item);
    }
  }

  void report() {
    for (const auto& [name, was] : before_) {
      const std::string subject = fmt::format("{} '{}'", noun_of(key_), name);
      const auto found = now_.find(name);
      if (const Item* is = found != now_.end() ? &found->second : find_renamed(subject, was)) {
        compare(subject, was, *is);
      } else {
        add(whole_,
            fmt::format("{}{} is gone", key_ == "widgets" ? "the PP block of " : "", subject),
            "bring it back, or if it is renamed, keep its number");
      }
    }
  }

 private:
  Diagnostic& add(const Place& place, std::string_view message, std::string_view cure) {
    Diagnostic& finding = out_.report(Rule::breaking_change, place, "{}", message)
                              .help("{}; {}", cure, kOrShipTogether);
    return std::ranges::count(kRarelyUsed, key_) > 0 ? finding.at_most(Severity::warning) : finding;
  }

  // Compiled firmware knows numbers, and no names.
  const Item* find_renamed(std::string_view subject, const Item& was) {
    const auto found = std::ranges::find_if(added_, [&](const Section::value_type* item) {
      return keeps_all(was.facts, item->second.facts);
    });
    if (found == added_.end()) return nullptr;
    const Section::value_type* renamed = *found;
    added_.erase(found);
    out_.report(Rule::breaking_change, renamed->second.place,
                "{} is gone, and '{}' has taken its number", subject, renamed->first)
        .help("if it is only renamed, firmware that has shipped still works")
        .at_most(Severity::warning);
    return &renamed->second;
  }

  void compare(std::string_view subject, const Item& was, const Item& is) {
    const bool keeps_type = fact(was.facts, "type") == fact(is.facts, "type");
    for (const Promise& promise : kPromises) {
      const bool follows_from_type = !keeps_type && fact(is.facts, promise.key).empty();
      const bool follows_from_owner = promise.key == "vp" && stays_in_its_owner(was, is);
      if (follows_from_type || follows_from_owner || is_kept(promise, was.facts, is.facts))
        continue;
      const std::string old = spell(promise, fact(was.facts, promise.key));
      add(is.place,
          fmt::format("the {} of {} was {}, and is now {}", promise.noun, subject, old,
                      spell(promise, fact(is.facts, promise.key))),
          how_to_restore(promise, was, is, old));
    }
    if (keeps_type) report_wider_range(subject, was, is);
    report_shifted_icon(subject, was, is);
    report_touch_changes(subject, is.place, was.touches, is.touches, out_);
  }

  bool stays_in_its_owner(const Item& was, const Item& is) const {
    const std::optional<std::uint64_t> offset = offset_in_owner(was, before_);
    return offset && offset == offset_in_owner(is, now_) &&
           fact(was.facts, "in") == fact(is.facts, "in");
  }

  // The panel may then send values that the firmware has never met.
  void report_wider_range(std::string_view subject, const Item& was, const Item& is) {
    for (const std::string_view key : {"min", "max"}) {
      const std::optional<double> old = limit_of(was.facts, key);
      const std::optional<double> fresh = limit_of(is.facts, key);
      if (!old || (fresh && (key == "min" ? *fresh >= *old : *fresh <= *old))) continue;
      add(is.place,
          fmt::format("the '{}' of {} was {}, and is now {}", key, subject, *old,
                      fresh ? fmt::to_string(*fresh) : "none"),
          fmt::format("if firmware trusts the old range, set '{}: {}'", key, *old))
          .at_most(Severity::warning);
    }
  }

  // Firmware chooses an icon by its position. One edit shifts many, so the first says enough.
  void report_shifted_icon(std::string_view subject, const Item& was, const Item& is) {
    const std::vector<std::string>& before = was.file_names;
    const std::vector<std::string>& now = is.file_names;
    const auto stays = [&](std::size_t i) {
      return i < before.size() && i < now.size() && before[i] == now[i];
    };
    std::map<std::string_view, std::size_t> arrivals;
    for (std::size_t i = 0; i < now.size(); ++i) {
      if (!stays(i)) arrivals.emplace(now[i], i);
    }
    for (std::size_t i = 0; i < before.size(); ++i) {
      const auto arrival = arrivals.find(before[i]);
      if (stays(i) || arrival == arrivals.end()) continue;
      add(is.place,
          fmt::format("'{}' was at position {} of {}, and is now at {}", before[i], i, subject,
                      arrival->second),
          "keep the old order and put new icons last");
      return;
    }
  }

  std::string how_to_restore(const Promise& promise, const Item& was, const Item& is,
                             std::string_view old) const {
    if (promise.key == "scale")
      return fmt::format("set 'decimals: {}'", fact(was.facts, "decimals"));
    if (key_ == "pages") return fmt::format("set 'id: {}'", old);
    if (promise.key == "kind" || promise.may_grow ||
        (promise.key == "vp" && is.facts.contains("in")))
      return "undo the change";
    if (!promise.setting.empty()) return fmt::format("set '{}: {}'", promise.setting, old);
    return "undo the change, or restore that build's hmic.lock";
  }

  std::string_view key_;
  const Section& before_;
  const Section& now_;
  const Place& whole_;
  Diagnostics& out_;
  std::vector<const Section::value_type*> added_;
};

}  // namespace

void report_panel_changes(const Facts& before, const Facts& now, const Place& place,
                          Diagnostics& out) {
  for (const Promise& promise : kPanelPromises) {
    // A setting that is not written stays on the panel as it was.
    if (!now.contains(promise.key) || is_kept(promise, before, now)) continue;
    out.report(Rule::breaking_change, place, "the panel's {} was {}, and is now {}", promise.noun,
               spell(promise, fact(before, promise.key)), spell(promise, fact(now, promise.key)))
        .help("set 'panel.{}' as it was; {}", promise.key, kOrShipTogether)
        .at_most(promise.severity);
  }
}

void report_named_changes(const Description& before, const Description& now, Diagnostics& out) {
  report_panel_changes(before.panel, now.panel, now.place, out);
  const Section nothing;
  for (const auto& [key, section] : before.sections) {
    const auto found = now.sections.find(key);
    SectionChanges(key, section, found != now.sections.end() ? found->second : nothing, now.place,
                   out)
        .report();
  }
}

}  // namespace hmic::compatibility
