#include "compiler/compatibility/named_changes.hpp"

#include <algorithm>
#include <array>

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
};

constexpr auto kPanelPromises = std::to_array<Promise>({
    {"target", "target"},
    {"baud", "baud rate"},
    {"header", "frame header", "", true},
    {"crc", "CRC setting"},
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
  return std::string(value.empty() ? "none" : value);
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
      // A widget without a PP block gives firmware nothing but its place in the touch order.
      if (keeps_all(was.facts, {})) continue;
      const std::string subject = fmt::format("{} '{}'", noun_of(key_), name);
      const auto found = now_.find(name);
      if (const Item* is = found != now_.end() ? &found->second : find_renamed(subject, was)) {
        compare(subject, was, *is);
      } else {
        add(whole_, fmt::format("{} is gone", subject), "bring it back");
      }
    }
  }

 private:
  void add(const Place& place, std::string_view message, std::string_view cure) {
    Diagnostic& finding = out_.report(Rule::breaking_change, place, "{}", message)
                              .help("{}; {}", cure, kOrShipTogether);
    if (std::ranges::count(kRarelyUsed, key_) > 0) finding.at_most(Severity::warning);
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
      if (follows_from_type || is_kept(promise, was.facts, is.facts)) continue;
      const std::string old = spell(promise, fact(was.facts, promise.key));
      add(is.place,
          fmt::format("the {} of {} was {}, and is now {}", promise.noun, subject, old,
                      spell(promise, fact(is.facts, promise.key))),
          how_to_restore(promise, was, old));
    }
    report_touch_changes(subject, is.place, was.touches, is.touches, out_);
  }

  std::string how_to_restore(const Promise& promise, const Item& was, std::string_view old) const {
    if (promise.key == "scale")
      return fmt::format("set 'decimals: {}'", fact(was.facts, "decimals"));
    if (key_ == "pages") return fmt::format("set 'id: {}'", old);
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
        .help("set 'panel.{}' as it was; {}", promise.key, kOrShipTogether);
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
