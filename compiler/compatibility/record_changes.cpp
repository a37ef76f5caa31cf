#include "compiler/compatibility/record_changes.hpp"

#include <array>
#include <set>

#include "compiler/checks/record_uses.hpp"
#include "compiler/compatibility/named_changes.hpp"
#include "compiler/inspect/widget_matching.hpp"

namespace hmic::compatibility {
namespace {

using inspect::find_property;
using inspect::Property;

// Where a widget's value is, and what its bytes mean.
constexpr auto kSharedWithFirmware = std::to_array<std::string_view>(
    {"variable", "type", "decimals", "length", "encoding", "part", "soft_key", "channel", "pp"});

std::vector<inspect::Widget> list(std::span<const layout::Widget> widgets) {
  std::vector<inspect::Widget> listed;
  for (const layout::Widget& widget : widgets)
    listed.push_back({widget.record.widget(), inspect::record_properties(widget.record)});
  return listed;
}

std::vector<Touch> touches_of(const layout::Page& page) {
  std::vector<Touch> touches;
  for (const layout::Widget& widget : page.touches) touches.push_back(touch_of(widget));
  return touches;
}

// Pressed pictures, keypads and menus. Only the panel shows them, so their ids are free to change.
std::set<int> find_scenery(const Layout& layout) {
  std::set<int> scenery;
  std::set<int> shown = {layout.start_page};
  for (const layout::Page& page : layout.pages) {
    for (const layout::Widget& widget : page.touches) {
      for (const checks::NumberRange& used : checks::pages_used(widget.record)) {
        const int id = used.numbers.first;
        (used.lowest_key == "goto" || id == page.id ? shown : scenery).insert(id);
      }
    }
  }
  for (const int id : shown) scenery.erase(id);
  return scenery;
}

class RecordChanges {
 public:
  RecordChanges(const Layout& before, const Layout& now, Diagnostics& out)
      : before_(before), now_(now), out_(out) {
    for (const layout::Widget* widget : checks::all_widgets(now)) {
      for (const Property& field : inspect::record_properties(widget->record)) {
        if (field.key == "variable" || field.key == "pp") addresses_.insert(field.text);
      }
    }
  }

  void report() {
    report_panel_changes(link_facts(before_), link_facts(now_), now_.place, out_);
    const std::set<int> scenery = find_scenery(before_);
    for (const layout::Page& was : before_.pages) {
      if (scenery.contains(was.id)) continue;
      const std::string subject = fmt::format("page {}", was.id);
      const layout::Page* is = now_.find_page(was.id);
      if (is == nullptr || is->generated) {
        if (is == nullptr || !was.displays.empty() || !was.touches.empty())
          add(now_.place, subject + " is gone");
        continue;
      }
      compare(subject, *is, was.displays, is->displays);
      compare(subject, *is, was.touches, is->touches);
      report_touch_changes(subject, is->place, touches_of(was), touches_of(*is), out_);
    }
  }

 private:
  void add(const Place& place, std::string_view message) {
    out_.report(Rule::breaking_change, place, "{}", message)
        .help("undo the change; {}", kOrShipTogether);
  }

  void compare(std::string_view page_name, const layout::Page& page,
               std::span<const layout::Widget> before, std::span<const layout::Widget> now) {
    const std::vector<inspect::Widget> olds = list(before);
    const std::vector<inspect::Widget> news = list(now);
    const std::vector<inspect::Fate> fates = inspect::match_widgets(olds, news);
    for (std::size_t i = 0; i < olds.size(); ++i) {
      const std::string subject = fmt::format("the {} on {}", inspect::label(olds[i]), page_name);
      if (const int position = fates[i].position; position != layout::kNone) {
        compare_fields(subject, olds[i], news[position], now[position]);
      } else {
        report_lost_addresses(subject, olds[i], page.place);
      }
    }
  }

  void compare_fields(std::string_view subject, const inspect::Widget& was,
                      const inspect::Widget& is, const layout::Widget& widget) {
    for (const std::string_view key : kSharedWithFirmware) {
      const Property* old = find_property(was.fields, key);
      const Property* fresh = find_property(is.fields, key);
      if (old == nullptr || old->text == "none" || (fresh != nullptr && *fresh == *old)) continue;
      add(widget.place, fmt::format("'{}' of {} was {}, and is now {}", key, subject, old->text,
                                    fresh != nullptr ? fresh->text : "none"));
    }
  }

  void report_lost_addresses(std::string_view subject, const inspect::Widget& gone,
                             const Place& place) {
    for (const std::string_view key : {"variable", "pp"}) {
      const Property* address = find_property(gone.fields, key);
      if (address != nullptr && addresses_.insert(address->text).second)
        add(place,
            fmt::format("{} is gone, and no widget uses {} any more", subject, address->text));
    }
  }

  const Layout& before_;
  const Layout& now_;
  Diagnostics& out_;
  std::set<std::string> addresses_ = {"none"};  // Those in use, or already reported.
};

}  // namespace

void report_record_changes(const Layout& before, const Layout& now, Diagnostics& out) {
  RecordChanges(before, now, out).report();
}

}  // namespace hmic::compatibility
