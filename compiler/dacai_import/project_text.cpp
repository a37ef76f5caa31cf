// Each element is built again beside the one that was read, key by key. Whatever still differs in
// the end goes under `attributes`, so nothing depends on a key being able to say it.
#include "compiler/dacai_import/project_text.hpp"

#include <algorithm>
#include <system_error>

#include "assets/picture.hpp"
#include "compiler/dacai/elements.hpp"
#include "compiler/dacai/project_files.hpp"
#include "compiler/import/yaml_file.hpp"
#include "compiler/project/names.hpp"
#include "compiler/project/project_folder.hpp"
#include "compiler/source/value.hpp"
#include "compiler/source/yaml_writer.hpp"
#include "support/error.hpp"
#include "support/spelling.hpp"

namespace hmic::dacai {
namespace {

namespace fs = std::filesystem;
using import::flow_list;
using import::flow_map;
using import::Pairs;
using import::YamlFile;
using Text = std::optional<std::string>;

// Only if it is spelled as a build would spell it.
std::optional<int> plain_number(std::string_view text, int least, int most) {
  const std::optional<std::int64_t> number = parse_integer(text);
  if (!number || *number < least || *number > most || std::to_string(*number) != text)
    return std::nullopt;
  return static_cast<int>(*number);
}

std::string scalar(std::string_view text) {
  return plain_number(text, 0, kIntegers.last()) ? std::string(text) : yaml_string(text);
}

Text color_text(const Attributes& attributes, std::string_view name) {
  const std::optional<std::uint32_t> rgb = attributes.color(name);
  if (!rgb) return std::nullopt;
  const std::string hex = fmt::format("#{:06x}", *rgb);
  return spell_color(*parse_color(hex)) == attributes.text(name) ? Text(yaml_quoted(hex)) : Text();
}

Text list_text(std::string_view list) {
  if (!list.ends_with(';')) return std::nullopt;
  std::vector<std::string> entries;
  for (; !list.empty(); list.remove_prefix(list.find(';') + 1))
    entries.push_back(scalar(list.substr(0, list.find(';'))));
  return flow_list(entries);
}

bool is_named_file(std::string_view value) {
  const std::string suffix = to_lower(value.substr(std::min(value.rfind('.'), value.size())));
  constexpr auto kSuffixes = std::to_array<std::string_view>(
      {".png", ".jpg", ".jpeg", ".bmp", ".gif", ".icon", ".wav", ".mp3"});
  return std::ranges::count(kSuffixes, suffix) > 0;
}

const ItemKind& kind_of(const Item& item) {
  const ItemKind* found = nullptr;
  for (const ItemKind& kind : item_kinds()) {
    if (kind.type != item.type()) continue;
    const bool is_marked = !kind.mark.attribute.empty() &&
                           item.attributes.text(kind.mark.attribute) == kind.mark.value;
    const bool is_number = kind.widget == "number" && item.attributes.number("value_limit") != 0;
    if (found == nullptr || is_marked || is_number) found = &kind;
  }
  return found != nullptr ? *found : item_kinds().back();
}

class UniqueNames {
 public:
  std::string take(const std::string& wish, const std::string& otherwise) {
    std::string name = to_lower(wish);
    if (project::is_name(name) && taken_.insert(name).second) return name;
    name = otherwise;
    for (int copy = 2; !taken_.insert(name).second; ++copy)
      name = fmt::format("{}_{}", otherwise, copy);
    return name;
  }

 private:
  std::set<std::string> taken_;
};

// An element as it was read, and as the keys so far would build it.
struct Element {
  const Attributes& read;
  Attributes built;
  Pairs keys;
  std::vector<std::string> allowed;
};

class Writer {
 public:
  Writer(const Screens& screens, Size size, fs::path folder)
      : screens_(screens), size_(size), folder_(std::move(folder)) {
    UniqueNames names;
    for (const Screen& screen : screens.screens)
      pages_.push_back(names.take(std::string(screen.name()), fmt::format("page{}", screen.id)));
  }

  ProjectText write() {
    std::vector<std::string> includes;
    for (const Screen& screen : screens_.screens) {
      includes.push_back(fmt::format("pages/{:02}_{}.yaml", screen.id, pages_[screen.id]));
      text_.yaml[includes.back()] = page_file(screen);
    }
    text_.yaml[std::string(kProjectFileName)] = main_file(includes);
    return text_;
  }

 private:
  std::string main_file(const std::vector<std::string>& includes) {
    const Attributes& read = screens_.settings;
    Element panel = {read, usual_attributes(project_table())};
    const int model =
        plain_number(read.text("DeviceType"), 1, 0xFFFF).value_or(known_models().front().code);
    panel.keys = {{"target", "dacai"},
                  {"size", fmt::format("[{}, {}]", size_.width, size_.height)},
                  {"model", std::to_string(model)}};
    panel.built.set("DeviceType", std::to_string(model));
    panel.built.set("DeviceScreenRvs", std::to_string(turns_of(model, size_)));
    const std::span<const int> rates = project_baud_rates();
    if (const auto rate =
            plain_number(read.text("DeviceBaudRate"), 0, static_cast<int>(rates.size()) - 1))
      add_key(panel, "baud", std::to_string(rates[*rate]), "DeviceBaudRate");
    if (read.text("DeviceEnableCRC") == "1") add_key(panel, "crc", "true", "DeviceEnableCRC");
    if (const Text start = page_named(read.text("StartupPage")))
      add_key(panel, "start", *start, "StartupPage");
    else
      panel.keys.emplace_back("start", pages_.front());
    add_the_rest(panel, true);
    carry_fonts();

    YamlFile file({});
    file.line("hmic: 1");
    file.line();
    file.line("panel:");
    file.block_item(2, panel.keys);
    file.line();
    if (!panel.allowed.empty()) file.wrapped("allow:", flow_list(panel.allowed));
    file.wrapped("include:", flow_list(includes));
    if (!carried_.empty()) {
      file.line();
      file.line("files:");
    }
    int count = 0;
    for (const std::string& path : carried_)
      file.line(fmt::format("  file{}: {}", ++count, yaml_string(path)));
    return file.text();
  }

  std::string page_file(const Screen& screen) {
    const std::string& name = pages_[screen.id];
    Element page = {
        screen.attributes, usual_screen(name, size_), {{"id", std::to_string(screen.id)}}};
    if (const Text picture = picture_text(page.read.text("bk_image"), size_)) {
      add_key(page, "background", *picture, "bk_image");
    } else if (const Text color = color_text(page.read, "bk_color")) {
      if (page.read.text("bk_color") != page.built.text("bk_color"))
        add_key(page, "background", *color, "bk_color");
    }
    add_the_rest(page, true);
    if (!page.allowed.empty()) page.keys.emplace_back("allow", flow_list(page.allowed));

    YamlFile file({});
    file.line("pages:");
    file.line(fmt::format("  {}:", name));
    file.block_item(4, page.keys);
    if (!screen.items.empty()) file.line("    widgets:");
    for (const Item& item : screen.items)
      file.flow_item(fmt::format("      - {}:", kind_of(item).widget), widget_keys(item, name));
    return file.text();
  }

  Pairs widget_keys(const Item& item, const std::string& page) {
    const ItemKind& kind = kind_of(item);
    Element widget = {item.attributes, usual_item(kind, item.type())};
    const std::string name =
        widgets_.take(fmt::format("{}_{}", page, item.name()),
                      fmt::format("{}_{}{}", page, kind.widget, std::max(0, item.id())));
    widget.keys.emplace_back("name", name);
    widget.built.set("name", std::string(item_name(name, page)));
    if (item.attributes.has("id")) add_key(widget, "id", scalar(item.attributes.text("id")), "id");
    if (kind.type.empty()) widget.keys.emplace_back("type", scalar(item.type()));
    if (kind.widget == "number") widget.built.set("text", "0");

    const std::optional<Table> table = item_table(item.type());
    add_geometry(widget, table.value_or(geometry_table()));
    if (!kind.type.empty()) add_looks(widget, *table);
    add_the_rest(widget, table.has_value());
    const Rect area = area_of({widget.built});
    if (!area.empty() && !Rect::of({}, size_).contains(area))
      widget.allowed.emplace_back("off-screen");
    if (!widget.allowed.empty()) widget.keys.emplace_back("allow", flow_list(widget.allowed));
    return widget.keys;
  }

  // The two halves of a point or a size are neighbours in their table.
  static void add_geometry(Element& element, Table table) {
    constexpr int kMostPixels = 4096;
    for (std::size_t i = 0; i < table.size(); ++i) {
      if (table[i].form != Form::x && table[i].form != Form::width) continue;
      if (!element.built.has(table[i].name) && !element.read.has(table[i].name)) continue;
      const int least = table[i].form == Form::x ? 0 : 1;
      std::vector<std::string> pair;
      for (const Attribute& row : table.subspan(i, 2)) {
        pair.push_back(
            std::to_string(std::clamp(element.read.number(row.name), least, kMostPixels)));
        element.built.set(row.name, pair.back());
      }
      element.keys.emplace_back(table[i].key->name, flow_list(pair));
    }
  }

  void add_looks(Element& element, Table table) {
    for (const Attribute& row : table) {
      if (row.key == nullptr || !element.read.has(row.name)) continue;
      const auto& [switch_name, switch_value] = row.implies;
      // A value that is switched off stays an attribute: its key would switch it on.
      if (element.read.text(switch_name) != switch_value) continue;
      const std::string value(element.read.text(row.name));
      if (value == element.built.text(row.name) && element.built.text(switch_name) == switch_value)
        continue;
      if (std::ranges::count(element.keys, row.key->name, &Pairs::value_type::first) > 0) continue;
      const auto shares_key = [&](const Attribute& other) { return other.key == row.key; };
      if (&*std::ranges::find_if(table, shares_key) != &row) continue;
      const Text text = key_text(row, element.read);
      if (!text) continue;
      element.keys.emplace_back(row.key->name, *text);
      for (const Attribute& other : table) {
        if (shares_key(other)) assign(other, value, element.built);
      }
      if (row.form == Form::list)
        element.built.set("count", std::to_string(std::ranges::count(value, ';')));
    }
  }

  // Nothing if the row's key cannot say exactly this.
  Text key_text(const Attribute& row, const Attributes& read) {
    const std::string_view value = read.text(row.name);
    switch (row.form) {
      case Form::integer:
        return plain_number(value, 0, kIntegers.last()) ? Text(value) : Text();
      case Form::real:
        return plain_number(value, -kIntegers.last(), kIntegers.last()) ? Text(value) : Text();
      case Form::flag:
        return value == "1" ? Text("true") : Text();
      case Form::word: {
        const auto index = plain_number(value, 0, static_cast<int>(row.key->words.size()) - 1);
        return index ? Text(row.key->words[*index]) : Text();
      }
      case Form::text:
        return scalar(value);
      case Form::caption:
        return value.find(';') == std::string_view::npos ? Text(scalar(value)) : Text();
      case Form::list:
        return list_text(value);
      case Form::color:
        return color_text(read, row.name);
      case Form::picture:
        return picture_text(value, std::nullopt);
      case Form::page:
        return page_named(value);
      default:
        return std::nullopt;
    }
  }

  static void add_key(Element& element, std::string_view key, const std::string& text,
                      std::string_view attribute) {
    element.keys.emplace_back(key, text);
    element.built.set(attribute, std::string(element.read.text(attribute)));
  }

  void add_the_rest(Element& element, bool has_table) {
    Pairs rest;
    bool has_unknown = false;
    for (const auto& [name, value] : element.read.entries()) {
      if (element.built.has(name) && element.built.text(name) == value) continue;
      has_unknown |= has_table && !element.built.has(name);
      rest.emplace_back(name, scalar(value));
      element.built.set(name, value);
      if (!is_named_file(value)) continue;
      if (const Text path = copy(value))
        carried_.insert(*path);
      else
        text_.absent.insert(value);
    }
    if (has_unknown) element.allowed.emplace_back("unknown-record");
    if (!rest.empty()) element.keys.emplace_back("attributes", flow_map(rest));
  }

  Text page_named(std::string_view name) const {
    const auto found = std::ranges::find(screens_.screens, name, &Screen::name);
    return found == screens_.screens.end() ? Text() : Text(pages_[found->id]);
  }

  // Windows takes several spellings for one file; its copy has the first.
  Text copy(std::string_view spelled) {
    const std::optional<fs::path> source = find_resource(folder_, spelled);
    if (!source) return std::nullopt;
    std::string path(spelled);
    std::ranges::replace(path, '\\', '/');
    const std::string& first =
        spellings_.try_emplace(*source, fs::path(path).lexically_normal().generic_string())
            .first->second;
    text_.copies[first] = *source;
    return first;
  }

  // As a page's file names it.
  Text picture_text(std::string_view spelled, std::optional<Size> needed) {
    const Text path = is_named_file(spelled) ? copy(spelled) : Text();
    if (!path) return std::nullopt;
    std::string built = *path;
    std::ranges::replace(built, '/', '\\');
    try {
      const Size size = Picture::from_file(text_.copies[*path]).size();
      return built == spelled && needed.value_or(size) == size ? Text(yaml_string("../" + *path))
                                                               : Text();
    } catch (const InputError&) {
      return std::nullopt;  // It is carried as it is, for VisualTFT to judge.
    }
  }

  void carry_fonts() {
    const std::optional<fs::path> list = find_resource(folder_, "font/fonts.xml");
    if (!list) return;
    std::error_code absent;
    for (const fs::directory_entry& entry : fs::directory_iterator(list->parent_path(), absent)) {
      if (const Text path = copy(entry.path().lexically_relative(folder_).generic_string()))
        carried_.insert(*path);
    }
  }

  const Screens& screens_;
  Size size_;
  fs::path folder_;
  std::vector<std::string> pages_;  // Their names in the sources, by id.
  UniqueNames widgets_;
  std::map<fs::path, std::string> spellings_;
  std::set<std::string> carried_;  // Files that only `attributes` name.
  ProjectText text_;
};

}  // namespace

ProjectText write_project_text(const Screens& screens, Size size, const fs::path& folder) {
  return Writer(screens, size, folder).write();
}

}  // namespace hmic::dacai
