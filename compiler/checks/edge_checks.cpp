// Where each widget lies on the screen, and whether that is past an edge.
#include <algorithm>
#include <bit>
#include <map>
#include <optional>
#include <tuple>

#include "compiler/checks/named_checks.hpp"
#include "compiler/checks/record_uses.hpp"
#include "compiler/checks/wording.hpp"
#include "schema/clock_format.hpp"
#include "support/spelling.hpp"

namespace hmic::checks {
namespace {

using layout::Widget;

constexpr std::string_view kTouchArea = "touch area";

// A part of the screen that a widget takes.
struct Footprint {
  std::string_view what;
  Rect area;
  std::string_view position_key;
  std::string_view size_key;  // Empty if no key sets the size.
  // It is the most that could be drawn, and is often not reached.
  bool is_estimate = false;
};

// "keypad_size" is the size of the keypad.
std::string_view name_of_area(const Record& record, std::string_view size_key) {
  if (size_key != "size") return size_key.substr(0, size_key.rfind('_'));
  return record.type().file == RecordFile::touch ? kTouchArea : "box";
}

// The areas and points that the record's fields spell out.
void add_fields(const Widget& widget, bool from_project, std::vector<Footprint>& footprints) {
  const Record& record = widget.record;
  const std::vector<const Field*> sizes = fields_in_use(record, Meaning::size);
  for (const Field* point : fields_in_use(record, Meaning::point)) {
    if (point->by_default == Default::icon_foot) continue;  // It lies in an icon.
    const Point at = record.point(point->key);
    if (point->key == "extent") {
      footprints.push_back({"window", Rect::of(record.point("at"), {at.x, at.y}), "at"});
      continue;
    }
    // A keypad or a menu is cut at one corner, and pasted at a point that defaults to it.
    auto size = std::ranges::find(sizes, point->key, &Field::corner);
    if (size == sizes.end()) size = std::ranges::find(sizes, point->source, &Field::corner);
    if (size == sizes.end()) {
      footprints.push_back({"position", Rect::of(at, {1, 1}), point->key});
      continue;
    }
    const std::string_view key = (*size)->key;
    const bool follows_length =
        from_project && (*size)->by_default == Default::text_box && !widget.gives(key);
    footprints.push_back(
        {name_of_area(record, key), Rect::of(at, record.area(key).size()),
         widget.gives(point->key) || point->source.empty() ? point->key : point->source, key,
         follows_length});
  }
}

int number_columns(const Record& record) {
  const int decimals = record.number("decimals");
  const int unit = record.has("unit_length") ? record.number("unit_length") : 0;
  return record.number("digits") + (decimals > 0 ? decimals + 1 : 0) + unit;
}

Size hex_cells(const Record& record) {
  Bytes separators = record.text("separators");
  separators.resize(record.number("length"));
  Size cells = {0, 0};
  int column = 0;
  for (const std::uint8_t separator : separators) {
    if (column == 0) ++cells.height;
    column += separator == 0 || separator == '\r' ? 2 : 3;
    cells.width = std::max(cells.width, column);
    if (separator == '\r') column = 0;
  }
  return cells;
}

// Columns and lines of a display that has characters but no box.
std::optional<Size> character_cells(const Record& record) {
  if (record.has("unit")) return Size{number_columns(record), 1};
  if (record.has("format")) return Size{clock_columns(as_text(record.text("format"))), 1};
  if (record.has("separators")) return hex_cells(record);
  return std::nullopt;
}

void add_characters(const Record& record, std::vector<Footprint>& footprints) {
  const std::optional<Size> cells = character_cells(record);
  if (!cells) return;
  const Size cell = fonts_used(record).back().cell;
  const Point at = record.point("at");
  footprints.push_back({"first character", Rect::of(at, cell), "at"});
  footprints.push_back({"longest text",
                        Rect::of(at, {cells->width * cell.width, cells->height * cell.height}),
                        "at", "", true});
}

// The size that holds any icon of a widget. Many widgets show the same long run.
class IconSizes {
 public:
  explicit IconSizes(const Layout& layout) : layout_(layout) {}

  // Empty if the icons are not known.
  Size of(const Widget& widget) {
    Size size;
    for (const NumberRange& range : icons_used(layout_, widget)) {
      const int slot = widget.record.number("icons");
      const auto [entry, is_new] =
          known_.try_emplace({slot, range.numbers.first, range.numbers.end});
      if (is_new) entry->second = measure(slot, range.numbers);
      size = cover(size, entry->second);
    }
    return size;
  }

 private:
  static Size cover(Size a, Size b) {
    return {std::max(a.width, b.width), std::max(a.height, b.height)};
  }

  Size measure(int slot, Interval ids) const {
    const int max_side = layout_.panel().ico.max_side;
    Size size;
    for (int id = ids.first; id < ids.end; ++id) {
      const Picture* icon = layout_.find_icon(slot, id);
      if (icon == nullptr) break;
      size = cover(size, icon->size());
    }
    // One that is too large has its own message.
    return std::max(size.width, size.height) > max_side ? Size{} : size;
  }

  const Layout& layout_;
  std::map<std::tuple<int, int, int>, Size> known_;
};

void add_knob(const Widget& widget, Size icon, std::vector<Footprint>& footprints) {
  const Record& record = widget.record;
  const int first = std::min(record.number("start"), record.number("end"));
  const int travel = std::max(record.number("start"), record.number("end")) - first;
  const int cross = record.number("cross");
  const auto swept = [&](int from, Size size) {
    return record.flag("vertical") ? Rect{cross, from, size.width, travel + size.height}
                                   : Rect{from, cross, travel + size.width, size.height};
  };
  const std::string_view key = widget.gives("at") ? "at" : "end";
  footprints.push_back({"track", swept(first, {1, 1}), key});
  footprints.push_back({"path", swept(first - record.number("offset"), icon), key, "", true});
}

Rect bit_icons_area(const Record& record, Size icon) {
  const auto mask = static_cast<unsigned>(record.number("mask"));
  const std::string_view direction = record.choice("direction");
  // The spaced forms take at least the places between the outermost bits.
  const int places = direction.ends_with("_spaced") && mask != 0
                         ? static_cast<int>(std::bit_width(mask)) - std::countr_zero(mask)
                         : std::popcount(mask);
  (direction.starts_with("down") ? icon.height : icon.width) +=
      std::max(0, places - 1) * record.number("pitch");
  return Rect::of(record.point("at"), icon);
}

Rect word_art_area(const Record& record, Size icon) {
  Rect area = Rect::of(record.point("at"), {number_columns(record) * icon.width, icon.height});
  if (record.choice("align") == "right") area.x -= area.width - 1;
  return area;
}

bool turns_icons(const Record& record) {
  const std::vector<Field>& fields = record.type().fields;
  return std::ranges::find(fields, Default::icon_foot, &Field::by_default) != fields.end();
}

void add_icons(const Widget& widget, Size icon, std::vector<Footprint>& footprints) {
  const Record& record = widget.record;
  if (record.has("cross")) return add_knob(widget, icon, footprints);
  // An icon that is panned or cut up shows only in part.
  const bool is_cut = record.has("size") || record.has("cutouts");
  if (icon == Size{} || turns_icons(record) || is_cut) return;
  if (record.has("digits")) {
    footprints.push_back({"longest number", word_art_area(record, icon), "at", "", true});
  } else if (record.has("pitch")) {
    const bool may_leave_gaps = record.choice("show").find("only") != std::string_view::npos;
    footprints.push_back({"row of icons", bit_icons_area(record, icon), "at", "", may_leave_gaps});
  } else {
    footprints.push_back({"picture", Rect::of(record.point("at"), icon), "at"});
  }
}

// "12 pixels left and 3 up"
std::string way_back(const Rect& area, Size screen) {
  const int right = area.x < 0 ? -area.x : std::min(0, screen.width - area.right());
  const int down = area.y < 0 ? -area.y : std::min(0, screen.height - area.bottom());
  const auto move = [](int by, std::string_view forward, std::string_view back) {
    return fmt::format("{} {}", count_of(std::abs(by), "pixel"), by > 0 ? forward : back);
  };
  if (down == 0) return move(right, "right", "left");
  if (right == 0) return move(down, "down", "up");
  return fmt::format("{} and {}", move(right, "right", "left"), move(down, "down", "up"));
}

std::string cure_for(const Widget& widget, const Footprint& part, const Rect& screen) {
  const Rect& area = part.area;
  std::string other = "correct 'panel.size'";
  if (!part.size_key.empty() && screen.contains(area.at())) {
    const Size room = area.intersection(screen).size();
    other = fmt::format("set '{}: [{}, {}]'", part.size_key, room.width, room.height);
  } else if (part.is_estimate && widget.record.has("digits")) {
    other = "give it fewer 'digits'";
  } else if (part.is_estimate) {
    other = "make it smaller";
  }
  if (area.width > screen.width || area.height > screen.height) {
    return "it is larger than the screen: " + other;
  }
  return fmt::format("move it {}, or {}", way_back(area, screen.size()), other);
}

void report_off_screen(const Widget& widget, const Footprint& part, const Rect& screen,
                       bool from_project, Diagnostics& out) {
  const bool starts_inside = screen.contains(part.area.at());
  const bool blames_size = starts_inside && !part.size_key.empty() && widget.gives(part.size_key) &&
                           widget.record.type()[part.size_key].corner == part.position_key;
  const bool is_outside = part.area.intersection(screen).empty();
  Diagnostic& finding =
      out.report(Rule::off_screen, widget.place_of(blames_size ? part.size_key : part.position_key),
                 "the {} of {} ({}) {} the {} screen", part.what, subject(widget),
                 area_text(part.area), is_outside ? "lies outside" : "runs off",
                 size_text(screen.size()))
          .help("{}", cure_for(widget, part, screen));
  // The vendor's tool keeps touch areas on the screen, but lets the rest hang over its edge.
  const bool may_be_meant = part.is_estimate || (!from_project && part.what != kTouchArea);
  if (may_be_meant && !is_outside) finding.at_most(Severity::warning);
}

}  // namespace

void check_off_screen(const Layout& layout, Diagnostics& out) {
  const Rect screen = Rect::of({}, layout.size);
  const int slack = !layout.from_project && layout.panel().tool_overshoots ? 1 : 0;
  const Rect room = {0, 0, screen.width + slack, screen.height + slack};
  IconSizes icon_sizes(layout);
  std::vector<Footprint> footprints;
  for (const Widget* widget : all_widgets(layout)) {
    footprints.clear();
    add_characters(widget->record, footprints);
    add_icons(*widget, icon_sizes.of(*widget), footprints);
    add_fields(*widget, layout.from_project, footprints);
    // One wrong `at` moves all of them, so only the first is reported, and a certain one if any is.
    std::erase_if(footprints, [&](const Footprint& part) {
      return part.area.empty() || room.contains(part.area);
    });
    const auto worst = std::ranges::min_element(footprints, {}, &Footprint::is_estimate);
    if (worst != footprints.end())
      report_off_screen(*widget, *worst, screen, layout.from_project, out);
  }
}

}  // namespace hmic::checks
