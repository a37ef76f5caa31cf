// Which record a widget becomes: a `button` with a `variable` is another record than one without.
#include "compiler/layout/record_choice.hpp"

#include <algorithm>

#include "compiler/project/widget_keys.hpp"
#include "compiler/source/keys.hpp"
#include "schema/composite_widgets.hpp"
#include "schema/drawn_widgets.hpp"
#include "support/lists.hpp"
#include "support/spelling.hpp"

namespace hmic::layout {
namespace {

template <typename Visit>
void for_each_type(const RecordPanel& panel, Visit visit) {
  for (const RecordType& type : panel.touch_types) visit(type);
  for (const RecordType& type : panel.display_types) visit(type);
}

std::vector<const RecordType*> types_of(const RecordPanel& panel, std::string_view widget) {
  std::vector<const RecordType*> types;
  for_each_type(panel, [&](const RecordType& type) {
    if (type.widget() == widget) types.push_back(&type);
  });
  return types;
}

void add_word(std::vector<std::string_view>& words, std::string_view word) {
  if (!word.empty()) add_once(words, word);
}

// The first key that `type` is chosen by and the widget does not give.
const Field* unmet_selector(const RecordType& type, const Node& keys) {
  for (const Field& field : type.fields) {
    if (!field.selects) continue;
    const Node* given = keys.find(field.key);
    if (given == nullptr || (field.identifies && field.choice_named(given->text()) == nullptr))
      return &field;
  }
  return nullptr;
}

void report_unknown_widget(const project::Widget& widget, const Lowering& lowering) {
  const Target& target = *lowering.project.target;
  std::vector<std::string_view> kinds;
  for_each_type(target.records(), [&](const RecordType& type) { add_word(kinds, type.widget()); });
  for (const language::WidgetKind& kind : language::drawn_widgets()) kinds.push_back(kind.name);
  project::report_unknown_widget(widget, target, kinds);
}

// None of the widget's records is chosen, so the last one's selector is missing or misspelt.
void report_unmet_selector(const project::Widget& widget,
                           std::span<const RecordType* const> types) {
  const std::string_view key = unmet_selector(*types.back(), widget.keys.node())->key;
  std::vector<std::string_view> names;
  for (const RecordType* type : types) {
    for (const Choice& choice : (*type)[key].choices) add_word(names, choice.name);
  }
  if (const std::optional<Value> given = widget.keys.find(key)) {
    given->word(names);
  } else {
    report_missing_key(widget.keys, key, {}, fmt::format("'{}'", widget.kind()), join_words(names));
  }
}

}  // namespace

std::vector<std::string_view> widget_keys(const RecordPanel& panel, std::string_view widget) {
  std::vector<std::string_view> keys;
  for (const RecordType* type : types_of(panel, widget)) {
    for (const Field& field : type->fields) add_word(keys, field.key);
  }
  for (const language::Key& key : language::kWidget.keys) keys.push_back(key.name);
  return keys;
}

void report_misplaced_key(const Value& entry, const Draft& draft, const Target& target) {
  const RecordPanel& panel = target.records();
  const Value& keys = draft.source->keys;
  const std::vector<std::string_view> known = widget_keys(panel, draft.source->kind());
  const std::vector<const RecordType*> types = types_of(panel, draft.source->kind());
  const auto owner = std::find_if(types.rbegin(), types.rend(), [&](const RecordType* type) {
    return type->find(entry.key()) != nullptr;
  });
  if (owner == types.rend()) {
    const std::string noun = fmt::format("'{}'", draft.source->kind());
    const std::vector<language::Key> for_drawing = language::drawing_keys(*draft.type);
    const bool is_touch = draft.type->file == RecordFile::touch;
    if (is_touch && std::ranges::count(for_drawing, entry.key(), &language::Key::name) > 0) {
      entry.diagnostics()
          .report(Rule::bad_value, entry.key_place(), "'{}' is for a {} that draws itself",
                  entry.key(), noun)
          .help("add 'text', 'image' or 'style', or remove '{}'", entry.key());
      return;
    }
    const TargetSet others = project::targets_with_key(draft.source->kind(), entry.key());
    if (others == 0) {
      std::vector<std::string_view> spellings = known;
      for (const language::Key& key : for_drawing) {
        if (key.name != entry.key()) add_word(spellings, key.name);
      }
      if (draft.type->find("menu") != nullptr) {
        for (const language::Key& key : generated_menu_keys()) spellings.push_back(key.name);
      }
      return report_unknown_key(entry, spellings, noun);
    }
    report_unsupported(fmt::format("key '{}' in {}", entry.key(), noun), entry.key_place(),
                       target.id, others, entry.diagnostics());
    return;
  }
  const Field* needed = unmet_selector(**owner, keys.node());
  if (needed != nullptr && !keys.find(needed->key)) {
    report_missing_key(keys, needed->key, known,
                       fmt::format("with '{}', a '{}'", entry.key(), keys.key()), needed->help);
    return;
  }
  const auto rival = std::ranges::find_if(draft.type->fields, [&](const Field& field) {
    return field.selects && (field.identifies || (*owner)->find(field.key) == nullptr);
  });
  entry.diagnostics()
      .report(Rule::bad_value, entry.key_place(), "'{}' does not go with this '{}'", entry.key(),
              rival->key)
      .help("remove one of them");
}

void choose_record_types(Lowering& lowering) {
  for (const project::Page& page : lowering.project.pages) {
    for (const project::Widget& widget : page.widgets) {
      const std::vector<const RecordType*> types = types_of(lowering.layout.panel(), widget.kind());
      const auto chosen = std::ranges::find_if(types, [&](const RecordType* type) {
        return unmet_selector(*type, widget.keys.node()) == nullptr;
      });
      if (chosen != types.end()) {
        lowering.drafts.push_back({&page, &widget, *chosen});
      } else if (types.empty()) {
        report_unknown_widget(widget, lowering);
      } else {
        report_unmet_selector(widget, types);
      }
    }
  }
}

}  // namespace hmic::layout
