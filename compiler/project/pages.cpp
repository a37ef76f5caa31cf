#include "compiler/project/flatten.hpp"
#include "compiler/project/pins.hpp"
#include "compiler/project/sections.hpp"
#include "compiler/source/map_builder.hpp"

namespace hmic::project {
namespace {

constexpr int kMaxPageId = 0xFEFF;  // FFxx means no page.
constexpr Color kBlack = {0, 0, 0};

bool looks_like_path(std::string_view text) {
  return text.find_first_of("./\\") != std::string_view::npos;
}

class PageReader {
 public:
  PageReader(Project& project, Loader& loader) : project_(project), loader_(loader) {}

  void read(const Keys& keys, Page& page) {
    page.keys = keys;
    page.id = read_pin(keys.find("id"), *project_.target, kMaxPageId);
    if (const std::optional<Value> background = keys.find("background")) {
      read_picture(*background, page.background);
    } else {
      page.background = {Picture::filled(project_.size, kBlack), page.place};
    }
    if (const std::optional<Value> pressed = keys.find("pressed")) read_pressed(*pressed, page);
  }

 private:
  void read_picture(const Value& value, std::optional<Located<Picture>>& picture) {
    if (value.is("none")) return;
    // Until the file is open, and if it is unusable, the page still has a picture to be led to.
    picture = {Picture::filled(project_.size, kBlack), value.place()};
    if (!looks_like_path(value.node().text())) {
      picture->value = Picture::filled(project_.size, project_.read_color(value).value_or(kBlack));
    } else if (const std::optional<std::filesystem::path> path = read_path(value)) {
      loader_.add(nullptr, value.place(), Rule::bad_image,
                  [&picture, path] { picture->value = Picture::from_file(*path); });
    }
  }

  void read_pressed(const Value& value, Page& page) {
    const std::string_view text = value.node().text();
    const bool is_color = text.starts_with('#') || project_.colors.find(text) != nullptr ||
                          parse_color(text).has_value();
    if (project_.pages.find(text) == nullptr && (is_color || looks_like_path(text))) {
      read_picture(value, page.pressed_picture);
    } else {
      page.pressed_page = value;
    }
  }

  Project& project_;
  Loader& loader_;
};

// The key with which a widget asks for a PP block of its own, if it does.
std::optional<Value> own_block(const Value& widget) {
  std::optional<Value> block = widget.find("pp");
  if (!block) block = widget.find("sp");
  if (!block || block->find("raw") || parse_integer(block->node().text()) == kNoBlock) {
    return std::nullopt;
  }
  return block->is("auto") || block->is_integer() || block->node().is_map() ? block : std::nullopt;
}

Widget name_widget(const Value& keys, Project& project) {
  Widget widget{keys};
  const std::optional<Value> name = keys.find("name");
  if (!name && !project.languages.empty() && own_block(keys)) {
    // Its translations need a name to share the block by.
    const std::string hidden = fmt::format("_block{}", project.widget_names.size());
    widget.name = project.widget_names.generate(hidden, keys.key_place()).name;
  }
  const std::optional<std::string_view> text = name ? name->text() : std::nullopt;
  if (text && project.widget_names.declare(*text, name->place(), keys.diagnostics()) != nullptr) {
    widget.name = *text;
  }
  return widget;
}

// With records, firmware addresses a widget in the same way whichever language is shown. With
// commands, each page has objects and codes of its own, and these need names of their own.
Widget twin_of(const Widget& first, const Value& keys, std::string_view language, Project& project,
               NodeArena& arena) {
  if (project.target->commands != nullptr && !first.name.empty()) {
    MapBuilder renamed(keys, arena);
    renamed.copy_all(keys).set("name", fmt::format("{}_{}", first.name, language));
    return name_widget(renamed.build(keys.key()), project);
  }
  const std::optional<Value> block = own_block(keys);
  if (!block || first.name.empty()) return {keys, first.name};
  MapBuilder twin(keys, arena);
  twin.copy_all(keys).set(block->key(), arena.scalar(block->place(), first.name));
  return {twin.build(keys.key()), first.name};
}

void check_page_count(std::ptrdiff_t count, const Value& last) {
  if (count <= kMaxPageId + 1) return;
  last.diagnostics()
      .report(Rule::input_limit, last.key_place(),
              "a project may have at most {} pages, counting those of each language",
              kMaxPageId + 1)
      .help("use fewer pages or fewer languages");
  Diagnostics::give_up();
}

// A page of one language, of which only the name has been read.
struct Declared {
  Page* page;
  std::size_t source;  // The index of the same page in the first language.
  int language;
};

std::vector<Declared> declare_translations(Project& project, Translations& translations,
                                           Diagnostics& out) {
  std::vector<Declared> pages;
  const std::size_t count = project.pages.size();
  for (int language = 0; language < translations.count(); ++language) {
    for (std::size_t source = 0; source < count; ++source) {
      Page& first = project.pages[source];
      Page* page = language == 0
                       ? &first
                       : project.pages.declare(translations.page_name(first.name, language),
                                               translations.mark(first.place, language), out);
      if (page == nullptr) continue;
      pages.push_back({page, source, language});
      if (project.languages.empty()) continue;
      page->language = project.languages[language];
      page->source_name = first.name;
    }
  }
  return pages;
}

}  // namespace

void read_pages(const Documents& documents, Project& project, Translations& translations,
                Loader& loader, Compilation& compilation) {
  NodeArena& arena = compilation.nodes;
  Definitions definitions(documents, *project.target, translations, compilation);
  std::vector<FlatPage> sources;
  for (const Value& entry : documents.entries("pages")) {
    const Keys keys(entry, language::kPage, project.target->id);
    if (project.pages.declare(entry.key(), keys.value().key_place(), entry.diagnostics()) !=
        nullptr) {
      sources.push_back(flatten_page(keys.value(), project, definitions, arena));
      translations.add_page(entry.key());
      check_page_count(std::ssize(sources) * translations.count(), entry);
    }
  }
  if (translations.count() > 1) {
    for (const Item& language : translations.languages())
      project.languages.push_back(language.name);
  }

  // All are declared before any is read, since `pressed` may name a later page.
  PageReader reader(project, loader);
  for (const auto& [page, source, language] :
       declare_translations(project, translations, compilation.diagnostics)) {
    const FlatPage& flat = sources[source];
    const Page& first = project.pages[source];
    MapBuilder keys(flat.keys, arena);
    keys.copy_all(flat.keys);
    if (language > 0) keys.remove("id");
    reader.read({translations.translate(keys.build(page->name), language), language::kPage}, *page);
    for (std::size_t i = 0; i < flat.widgets.size(); ++i) {
      const Value widget = translations.translate_widget(flat.widgets[i], first.name, language);
      page->widgets.push_back(
          language == 0 ? name_widget(widget, project)
                        : twin_of(first.widgets[i], widget, page->language, project, arena));
    }
  }
}

}  // namespace hmic::project
