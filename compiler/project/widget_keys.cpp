#include "compiler/project/widget_keys.hpp"

#include <algorithm>

#include "schema/drawn_widgets.hpp"
#include "support/spelling.hpp"

namespace hmic::project {
namespace {

using language::Key;
using KeyList = std::vector<Key>;

KeyList joined(std::span<const Key> first, std::span<const Key> second) {
  KeyList keys(first.begin(), first.end());
  keys.insert(keys.end(), second.begin(), second.end());
  return keys;
}

// A key that is given and that only other targets have is unsupported, not a spelling mistake.
template <typename HasKey>
void add_foreign_keys(const Value& map, KeyList& keys, HasKey has_key) {
  for (const Entry& entry : map.node().entries()) {
    const std::string_view name = entry.key.text();
    if (std::ranges::count(keys, name, &Key::name) > 0) continue;
    TargetSet others = 0;
    for (const Target& target : all_targets()) {
      if (has_key(target, name)) others |= target.id;
    }
    if (others != 0) keys.push_back(Key{name, language::Shape::any}.only(others));
  }
}

bool widget_has_key(const Target& target, std::string_view widget, std::string_view key) {
  const auto lists_key = [&](const language::WidgetKind& kind) {
    return kind.name == widget && std::ranges::count(kind.keys, key, &Key::name) > 0;
  };
  if (target.commands != nullptr) return std::ranges::any_of(target.commands().widgets, lists_key);
  if (std::ranges::any_of(language::drawn_widgets(), lists_key)) return true;
  const auto has_key = [&](const RecordType& type) {
    return type.widget() == widget && type.find(key) != nullptr;
  };
  return std::ranges::any_of(target.records().touch_types, has_key) ||
         std::ranges::any_of(target.records().display_types, has_key);
}

bool has_setting(const Target& target, std::string_view key) {
  if (target.commands != nullptr)
    return std::ranges::count(target.commands().settings, key, &Key::name) > 0;
  return std::ranges::any_of(target.records().settings.fields, [&](const Field& field) {
    return field.key.substr(0, field.key.find('.')) == key;
  });
}

}  // namespace

TargetSet targets_with_key(std::string_view widget, std::string_view key) {
  TargetSet targets = 0;
  for (const Target& target : all_targets()) {
    if (widget_has_key(target, widget, key)) targets |= target.id;
  }
  return targets;
}

Diagnostic& report_unknown_widget(const Widget& widget, const Target& target,
                                  std::span<const std::string_view> kinds) {
  const std::string_view kind = widget.kind();
  Diagnostics& out = widget.keys.diagnostics();
  const TargetSet others = targets_with(kind);
  if (others != 0) {
    return report_unsupported(fmt::format("'{}'", kind), widget.keys.key_place(), target.id, others,
                              out);
  }
  return out.report(Rule::unknown_key, widget.keys.key_place(), "there is no widget '{}'", kind)
      .help("{}", suggest(kind, kinds));
}

std::optional<Keys> read_widget_keys(const Widget& widget,
                                     std::span<const language::WidgetKind> kinds,
                                     const Target& target) {
  const auto kind = std::ranges::find(kinds, widget.kind(), &language::WidgetKind::name);
  if (kind == kinds.end()) {
    std::vector<std::string_view> names;
    for (const language::WidgetKind& known : kinds) names.push_back(known.name);
    report_unknown_widget(widget, target, names);
    return std::nullopt;
  }
  KeyList known = joined(kind->keys, language::kWidget.keys);
  add_foreign_keys(widget.keys, known, [&](const Target& other, std::string_view key) {
    return widget_has_key(other, kind->name, key);
  });
  const Keys keys(widget.keys, {fmt::format("'{}'", kind->name), known}, target.id);
  return keys.valid() ? std::optional(keys) : std::nullopt;
}

Keys read_panel_keys(const Project& project) {
  KeyList known = joined(language::kPanel.keys, project.target->commands().settings);
  add_foreign_keys(*project.panel, known, has_setting);
  return {*project.panel, {language::kPanel.noun, known}, project.target->id};
}

}  // namespace hmic::project
