#include "compiler/project/translations.hpp"

#include <algorithm>

#include "compiler/source/map_builder.hpp"
#include "schema/composition.hpp"
#include "support/spelling.hpp"

namespace hmic::project {
namespace {

constexpr std::size_t kMaxLanguages = 64;
constexpr std::int64_t kMaxTranslatedValues = 2'000'000;

std::set<std::string_view> keys_that_name_pages(const Target& target) {
  std::set<std::string_view> keys = {"goto"};
  if (target.records == nullptr) return keys;
  for (const auto* types : {&target.records().touch_types, &target.records().display_types}) {
    for (const RecordType& type : *types) {
      for (const Field& field : type.fields) {
        if (field.meaning == Meaning::page) keys.insert(field.key);
      }
    }
  }
  return keys;
}

}  // namespace

Translations::Translations(const Documents& documents, const Target& target,
                           Compilation& compilation)
    : arena_(compilation.nodes),
      out_(compilation.diagnostics),
      budget_(kMaxTranslatedValues, "the pages and strings of all languages", out_),
      page_keys_(keys_that_name_pages(target)) {
  read_languages(documents);
  for (const Value& entry : documents.entries("strings")) read_string(entry);
}

void Translations::read_languages(const Documents& documents) {
  for (const Keys& file : documents.files) {
    const std::optional<Value> list = file.find("languages");
    if (!list) continue;
    for (const Value& item : list->items()) {
      if (languages_.size() == kMaxLanguages) {
        out_.report(Rule::input_limit, item.place(), "a project may have at most {} languages",
                    kMaxLanguages)
            .help("build the others as a second project");
        return;
      }
      if (item.text()) languages_.declare(item.node().text(), item.place(), out_);
    }
  }
}

void Translations::read_string(const Value& entry) {
  String* string = strings_.declare(entry.key(), entry.key_place(), out_);
  if (string == nullptr) return;
  budget_.spend(count(), entry.key_place());
  if (entry.node().entries().empty()) {
    string->broken = !entry.text();
    string->texts.assign(count(), entry.node());
    return;
  }
  string->texts.resize(count());
  bool is_sound = true;
  for (const Value& text : entry.entries()) {
    const Item* language = languages_.find(text.key());
    if (language == nullptr) {
      languages_.report_unknown(Value::keep(text.key(), arena_.scalar(text.key_place(), text.key()),
                                            text.key_place(), arena_, out_));
    }
    if (language != nullptr && (text.node().is_empty() || text.text())) {
      string->texts[language->index] = text.node();
    } else {
      is_sound = false;
    }
  }
  const auto given = std::ranges::find_if(string->texts, &Node::is_scalar);
  string->broken = given == string->texts.end();
  std::vector<std::string_view> missing;
  for (const Item& language : languages_) {
    if (string->texts[language.index].is_scalar()) continue;
    missing.push_back(language.name);
    if (!string->broken) string->texts[language.index] = *given;
  }
  if (missing.empty() || !is_sound) return;
  out_.report(Rule::missing_translation, entry.key_place(), "the string '{}' has no text in {}",
              entry.key(), join_words(missing))
      .help("add '{}: ...'; a text that is the same in all languages is written '{}: ...'",
            missing.front(), entry.key());
}

std::string Translations::page_name(std::string_view page, int language) const {
  return language == 0 ? std::string(page) : fmt::format("{}_{}", page, languages_[language].name);
}

Place Translations::mark(const Place& place, int language) {
  if (language == 0) return place;
  const Expansion*& note = marks_[{place.expansion, language}];
  if (note == nullptr) {
    Place declared = languages_[language].place;
    declared.expansion = place.expansion;
    note =
        arena_.expansion(declared, fmt::format("in the language '{}'", languages_[language].name));
  }
  Place marked = place;
  marked.expansion = note;
  return marked;
}

Value Translations::translate(const Value& value, int language) {
  if (language == 0 && !has_strings()) return value;
  return with_node(value, translate(value.node(), value.key(), language),
                   mark(value.key_place(), language), arena_);
}

Value Translations::translate_widget(const Value& widget, std::string_view page, int language) {
  const Value translated = translate(widget, language);
  const std::optional<Value> choice = widget.find(language::kLanguage.name);
  if (!choice || widget.key() != "button") return translated;

  const Item* chosen = languages_.resolve(*choice);
  const std::optional<Value> given = widget.find("goto");
  if (given) page = given->node().text();
  MapBuilder button(translated, arena_);
  button.copy_all(translated).remove(choice->key());
  if (pages_.contains(page)) {
    const Place place = given ? given->place() : choice->place();
    button.set("goto",
               arena_.scalar(place, page_name(page, chosen != nullptr ? chosen->index : 0)));
  } else if (given && given->is_integer()) {
    given->reject("the name of a page").help("a page given by number has no translations");
  }
  return button.build(widget.key());
}

Node Translations::translate(const Node& node, std::string_view key, int language) {
  budget_.spend(1, node.place());
  const Place place = mark(node.place(), language);
  if (node.is_list()) {
    std::vector<Node> items;
    for (const Node& item : node.items()) items.push_back(translate(item, key, language));
    return arena_.list(place, items);
  }
  if (node.is_map()) {
    std::vector<Entry> entries;
    for (const Entry& entry : node.entries()) {
      const std::string_view name = entry.key.text();
      entries.push_back({Node::scalar(mark(entry.key.place(), language), name, false),
                         translate(entry.value, name, language)});
    }
    return arena_.map(place, entries);
  }
  if (node.is_empty()) return Node::empty(place);
  if (page_keys_.contains(key) && pages_.contains(node.text())) {
    return arena_.scalar(place, page_name(node.text(), language));
  }
  if (has_strings() && node.text().find('$') != std::string_view::npos) {
    return translate_text(node, language);
  }
  return Node::scalar(place, node.text(), node.is_quoted());
}

Node Translations::translate_text(const Node& node, int language) {
  Place place = node.place();
  const std::string text = interpolate(node.text(), "$", [&](std::string_view name) {
    const String* string = strings_.find(name);
    if (string == nullptr) {
      const std::optional<std::string_view> nearest = nearest_spelling(name, strings_.names());
      out_.report(Rule::unknown_name, node.place(), "there is no string '{}'", name)
          .help("{}", nearest ? fmt::format("did you mean '${}'?", *nearest)
                              : "declare it under 'strings', or write '$$' for a dollar sign");
    } else {
      strings_[string->index].used = true;
    }
    if (string == nullptr || string->broken) return std::string("?");

    const Node& translation = string->texts[language];
    budget_.spend_on_text(translation.text(), node.place());
    Place source = translation.place();
    source.expansion = place.expansion;
    place.expansion =
        arena_.expansion(source, count() == 1 ? fmt::format("this is '${}'", name)
                                              : fmt::format("this is '${}' in the language '{}'",
                                                            name, languages_[language].name));
    return std::string(translation.text());
  });
  return arena_.scalar(place, text, true);
}

void Translations::report_unused() {
  for (const String& string : strings_) {
    if (string.used || string.broken) continue;
    out_.report(Rule::unused, string.place, "no page uses the string '{}'", string.name)
        .help("remove it, or show it with 'text: ${}'", string.name);
  }
}

}  // namespace hmic::project
