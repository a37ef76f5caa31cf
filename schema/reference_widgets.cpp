#include <fmt/core.h>

#include <algorithm>

#include "schema/composite_widgets.hpp"
#include "schema/drawn_widgets.hpp"
#include "schema/reference.hpp"
#include "schema/reference_tables.hpp"
#include "schema/target.hpp"
#include "support/lists.hpp"

namespace hmic::reference {
namespace {

using Types = std::vector<RecordType>;
using Kinds = std::vector<const RecordKind*>;

constexpr std::string_view kIntroduction = R"(
These are the widgets of the DWIN targets; [a table](widgets-by-target.md) has those of all.
A widget is a map with one key, its kind: `- number: {variable: speed, at: [10, 10]}`.
[The language](language.md#values-of-fields) explains the forms. A widget called confirmed has the
layout found in files built by the vendor's tool; the others follow the vendor's guide alone.
)";

constexpr std::string_view kTouchIntroduction = R"(
## Touch widgets

The page's picture shows them, unless they [draw themselves](#keys-for-drawing). All take these keys, except that one
that follows the finger cannot be a soft key, and a `button` without a `variable` has no `auto_send`.
)";

constexpr std::string_view kDisplayIntroduction = R"(
## Display widgets

The column "PP word" tells where a field lies in the widget's
[PP block](language.md#pp-blocks), in words from its start. All take these keys.
)";

constexpr std::string_view kTableIntroduction = R"(
"Confirmed" means that the record has the layout found in files built by the vendor's tool. A
widget that a target lacks is [`unsupported`](rules.md#unsupported) there.
)";

std::string link(std::string_view widget) { return fmt::format("[`{0}`](#{0})", widget); }

// The kinds of record, with those of one widget together.
Kinds kinds_in(const Types& types) {
  Kinds kinds;
  for (const RecordType& first : types) {
    for (const RecordType& type : types) {
      if (type.widget() == first.widget()) add_once(kinds, type.kind);
    }
  }
  return kinds;
}

std::string block_word(const Field& field) {
  if (!field.stored) return "";
  const int start = field.offset - kBlockOffset;
  const int bytes = field.width * field.count;
  const std::string_view half = start % 2 == 0 ? "high" : "low";
  if (field.mask != 0) return fmt::format("{} {}, mask 0x{:02X}", start / 2, half, field.mask);
  if (bytes == 1) return fmt::format("{} {}", start / 2, half);
  std::string text = std::to_string(start / 2) + (start % 2 == 0 ? "" : " low");
  return bytes > 2 ? fmt::format("{} to {}", text, (start + bytes - 1) / 2) : text;
}

// The fields that records have beside those of their own kind.
std::string shared_table(const Types& types) {
  std::vector<Cells> rows = {field_heading()};
  // Backwards, since the more particular types come first.
  for (auto type = types.rbegin(); type != types.rend(); ++type) {
    for (const Field& field : type->fields) {
      const auto& own = type->kind->fields;
      if (!field.has_key() || std::ranges::find(own, field.key, &Field::key) != own.end()) continue;
      Cells row = field_row(field);
      if (field.selects) row[2] = "";
      // A few kinds differ only in a default.
      const auto is_same = [&](const Cells& other) {
        return other.back() == row.back() && other[0] == row[0];
      };
      if (std::ranges::none_of(rows, is_same)) rows.push_back(row);
    }
  }
  return table(rows);
}

std::string own_table(const RecordKind& kind, RecordFile file) {
  const bool has_block = file == RecordFile::display;
  std::vector<Cells> rows = {field_heading()};
  if (has_block) rows.back().emplace_back("PP word");
  for (const Field& field : kind.fields) {
    if (!field.has_key()) continue;
    rows.push_back(field_row(field, kind.targets & kRecordTargets));
    if (has_block) rows.back().push_back(block_word(field));
  }
  return table(rows);
}

// The first that applies to a target is the one that is written.
std::string block_length_of(const RecordKind& kind) {
  Cells lengths;
  TargetSet left = kind.targets & kRecordTargets;
  for (const LengthWord& length : kind.length_words) {
    const TargetSet here = length.targets & left;
    if (names_of(here).empty()) continue;
    left &= ~here;
    Cells names;
    for (const std::string_view target : names_of(here)) names.push_back(code(target));
    const bool is_only = lengths.empty() && names_of(left).empty();
    lengths.push_back(
        fmt::format("{} words{}", length.words, is_only ? "" : " on " + join(names, " and ")));
  }
  return lengths.empty() ? "" : fmt::format(" Its PP length is {}.", join(lengths));
}

std::string facts_of(const RecordKind& kind) {
  std::string text = fmt::format("The vendor's \"{}\"", kind.title);
  if (kind.code >= 0) text += fmt::format(", code 0x{:02X}", kind.code);
  Cells seen_on;
  for (const std::string_view target : names_of(kind.seen_on)) seen_on.push_back(code(target));
  text += seen_on.empty() ? "; not confirmed." : "; confirmed on " + join(seen_on) + ".";
  return text + block_length_of(kind) + only_on(kind.targets, kRecordTargets);
}

// Which key chooses this record, where its widget has several.
std::string condition_of(const RecordKind& kind, const Kinds& kinds) {
  if (std::ranges::count(kinds, kind.widget, &RecordKind::widget) == 1) return "";
  const auto field = std::ranges::find(kind.fields, true, &Field::selects);
  if (field == kind.fields.end()) return "**Otherwise.** ";
  if (field->choices.empty()) return fmt::format("**With `{}`.** ", field->key);
  Cells names;
  for (const Choice& choice : field->choices) names.push_back(code(choice.name));
  return fmt::format("**With {}.** ", join(names, " or "));
}

std::string records_text(const Types& types) {
  const Kinds kinds = kinds_in(types);
  std::string text = shared_table(types);
  std::string_view widget;
  for (const RecordKind* kind : kinds) {
    if (kind->widget != widget) text += fmt::format("\n### {}\n", kind->widget);
    widget = kind->widget;
    text += fmt::format("\n{}{}\n{}\n", condition_of(*kind, kinds), kind->summary, facts_of(*kind));
    text += own_table(*kind, types.front().file);
  }
  return text;
}

std::string index_of(const Types& types) {
  Cells links;
  for (const RecordType& type : types) add_once(links, link(type.widget()));
  return join(links);
}

std::string drawn_index() {
  Cells links;
  for (const language::WidgetKind& kind : language::drawn_widgets())
    links.push_back(link(kind.name));
  return join(links);
}

std::string drawn_text() {
  std::string text =
      "\n## Drawn widgets\n\n[Drawing](drawing.md) and [controls](controls.md) explain them.\n";
  for (const language::WidgetKind& kind : language::drawn_widgets()) {
    text += fmt::format("\n### {}\n\n{}\n{}", kind.name, kind.summary, keys_table({"", kind.keys}));
  }
  text += fmt::format(
      "\n## Generated menus\n\nA `popup` takes these in place of `menu`.\n{}\nAn item takes "
      "these.\n{}",
      keys_table({"", generated_menu_keys()}), keys_table(kPopupItem));
  return text + fmt::format(
                    "\n## Keys for drawing\n\nA touch widget with `text`, `image`, `style`, `fill` "
                    "or `border` "
                    "draws itself, and takes these.\n{}\nA display widget that has `at` takes "
                    "these, unless it has a field of that name.\n{}",
                    keys_table({"", language::touch_drawing_keys()}),
                    keys_table({"", language::display_drawing_keys()}));
}

std::vector<const RecordType*> record_types_of(const Target& target) {
  std::vector<const RecordType*> types;
  for (const Types* file : {&target.records().touch_types, &target.records().display_types}) {
    for (const RecordType& type : *file) {
      if (!type.is_unknown()) types.push_back(&type);
    }
  }
  return types;
}

std::vector<std::string_view> widgets_of(const Target& target) {
  std::vector<std::string_view> widgets;
  if (target.records != nullptr) {
    for (const RecordType* type : record_types_of(target)) widgets.push_back(type->widget());
    for (const language::WidgetKind& kind : language::drawn_widgets()) widgets.push_back(kind.name);
  } else {
    for (const language::WidgetKind& kind : target.commands().widgets) widgets.push_back(kind.name);
  }
  return widgets;
}

std::string support_of(std::string_view widget, const Target& target) {
  if ((targets_with(widget) & target.id) == 0) return "";
  if (target.records == nullptr) {
    return fmt::format("[yes](targets/{}-keys.md#{})", target.name, widget);
  }
  const bool is_seen = std::ranges::any_of(record_types_of(target), [&](const RecordType* type) {
    return type->widget() == widget && (type->kind->seen_on & target.id) != 0;
  });
  return fmt::format("[{}](widgets.md#{})", is_seen ? "confirmed" : "yes", widget);
}

}  // namespace

std::string widgets_page() {
  const Types touch = touch_types(kEveryTarget);
  const Types display = display_types(kEveryTarget);
  return fmt::format(
      "{}{}\n- Touch: {}\n- Display: {}\n- Drawn: {}\n\nEvery widget takes these "
      "keys.\n{}{}{}{}{}{}",
      page_head("Widgets"), kIntroduction, index_of(touch), index_of(display), drawn_index(),
      keys_table(language::kWidget), kTouchIntroduction, records_text(touch), kDisplayIntroduction,
      records_text(display), drawn_text());
}

std::string widgets_by_target_page() {
  std::vector<std::string_view> widgets;
  std::vector<Cells> rows = {{"widget"}};
  for (const Target& target : all_targets()) {
    rows.front().push_back(fmt::format("[{0}](targets/{0}.md)", target.name));
    for (const std::string_view widget : widgets_of(target)) add_once(widgets, widget);
  }
  std::ranges::sort(widgets);
  for (const std::string_view widget : widgets) {
    Cells& row = rows.emplace_back(Cells{code(widget)});
    for (const Target& target : all_targets()) row.push_back(support_of(widget, target));
  }
  return page_head("Widgets by target") + std::string(kTableIntroduction) + table(rows);
}

}  // namespace hmic::reference
