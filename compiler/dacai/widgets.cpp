// Fills in an item from weakest to strongest: its table's defaults, its variable, its keys, and
// `attributes`. A bad value is reported, and the default stands.
#include <algorithm>
#include <bit>
#include <cstdlib>

#include "compiler/dacai/elements.hpp"
#include "compiler/dacai/lowering.hpp"
#include "compiler/project/pins.hpp"
#include "compiler/project/sections.hpp"
#include "compiler/project/widget_keys.hpp"

namespace hmic::dacai {
namespace {

using Text = std::optional<std::string>;

constexpr int kMostPixels = 1024;
constexpr int kUsualColumns = 8;
constexpr char32_t kFirstWideCharacter = 0x1100;

const ItemKind& kind_named(std::string_view widget) {
  return *std::ranges::find(item_kinds(), widget, &ItemKind::widget);
}

Text spell(std::optional<int> number) { return number ? Text(std::to_string(*number)) : Text(); }

template <typename Pair>
Text spell(const std::optional<Pair>& pair, int Pair::*part) {
  return pair ? spell((*pair).*part) : Text();
}

Text read_entry(const Value& value) {
  const std::optional<std::string_view> text = read_xml_text(value);
  if (!text || text->find(';') == std::string_view::npos) return Text(text);
  value.reject("a text without ';'").help("VisualTFT would split it there; use another sign");
  return std::nullopt;
}

std::string first_number(const project::Variable& variable, int decimals) {
  if (!variable.initial) return format_fixed(0, decimals);
  if (variable.initial_number) return format_fixed(*variable.initial_number, decimals);
  // An f32 has only its bits.
  const auto& words = std::get<std::vector<std::uint16_t>>(variable.initial->value);
  return fmt::format("{}", std::bit_cast<float>(std::uint32_t{words[0]} << 16U | words[1]));
}

// A font's ASCII is half as wide as it is high.
Size text_size(std::string_view text, int least_columns, int height) {
  int widest = least_columns;
  int columns = 0;
  int rows = 1;
  for (const char32_t character : to_code_points(text)) {
    columns = character == '\n' ? 0 : columns + (character < kFirstWideCharacter ? 1 : 2);
    rows += character == '\n' ? 1 : 0;
    widest = std::max(widest, columns);
  }
  return {widest * height / 2, rows * height};
}

class WidgetReader {
 public:
  WidgetReader(const Keys& keys, const ItemKind& kind, std::string_view type,
               const Surroundings& around)
      : keys_(keys),
        kind_(kind),
        around_(around),
        table_(item_table(type)),
        attributes_(usual_item(kind, type)) {}

  std::vector<Draft> read(const std::string& name) {
    if (kind_.widget == "number") attributes_.set("text", "0");
    if (const std::optional<Value> variable = keys_.find("variable")) read_variable(*variable);
    if (const std::optional<Value> run = keys_.find("icons")) read_icons(*run);
    read_rows();
    check_input_limits();
    if (const std::optional<Value> height = keys_.find("height")) read_height(*height);
    if (const auto options = keys_.find("options"))
      attributes_.set("count", std::to_string(options->items().size()));
    if (!keys_.find("size")) choose_size();
    read_attributes(keys_.find("attributes"), table_, attributes_);

    const std::optional<Value> at = keys_.find("at");
    std::vector<Draft> drafts =
        with_boxes({attributes_, at ? at->place() : keys_.value().key_place()});
    drafts.back().name = name;
    drafts.back().role = role();
    drafts.back().id =
        project::read_pin(keys_.find("id"), *around_.project.target, kControlIds.last());
    return drafts;
  }

 private:
  // Rows that share a key are neighbours, and a bad value is reported for the first alone.
  void read_rows() {
    const language::Key* failed = nullptr;
    for (const Attribute& row : table_.value_or(geometry_table())) {
      if (row.key == nullptr || row.key == failed) continue;
      const std::optional<Value> value = keys_.find(row.key->name);
      if (!value || (row.key->name == "fill" && value->is("none"))) continue;
      if (const Text text = read_as(row, *value))
        assign(row, *text, attributes_);
      else
        failed = row.key;
    }
  }

  // Crossed limits would let nothing be typed. One of them may be a default or the variable's.
  void check_input_limits() const {
    const std::optional<Value> given = keys_.find("min") ? keys_.find("min") : keys_.find("max");
    if (kind_.widget != "number" || !given) return;
    const std::string least(attributes_.text("min_value"));
    const std::string most(attributes_.text("max_value"));
    if (std::strtod(least.c_str(), nullptr) <= std::strtod(most.c_str(), nullptr)) return;
    around_.out
        .report(Rule::range_overflow, given->place(), "'min' is {}, which is above 'max', {}",
                least, most)
        .help("give both, with 'min' the smaller");
  }

  Text read_as(const Attribute& row, const Value& value) {
    switch (row.form) {
      case Form::integer:
        return spell(value.integer(kIntegers.first, kIntegers.last()));
      case Form::real: {
        const std::optional<double> number = value.real();
        return number ? Text(fmt::format("{}", *number)) : Text();
      }
      case Form::flag:
        return spell(value.flag());
      case Form::word: {
        const std::span<const std::string_view> words = row.key->words;
        const std::optional<std::string_view> word = value.word(words);
        return word ? Text(std::to_string(std::ranges::find(words, *word) - words.begin()))
                    : Text();
      }
      case Form::text:
        return Text(read_xml_text(value));
      case Form::caption:
        return read_entry(value);
      case Form::list: {
        std::string list;
        for (const Value& item : value.items()) list += read_entry(item).value_or("") + ";";
        return list;
      }
      case Form::color:
        return read_color(value);
      case Form::x:
        return spell(value.point(), &Point::x);
      case Form::y:
        return spell(value.point(), &Point::y);
      case Form::width:
        return spell(value.size(), &Size::width);
      case Form::height:
        return spell(value.size(), &Size::height);
      case Form::picture:
        return read_picture(value);
      case Form::page: {
        const project::Page* page = around_.project.pages.resolve(value);
        return page != nullptr ? Text(around_.pages[page->index].screen.name()) : Text();
      }
    }
    return std::nullopt;
  }

  Text read_color(const std::optional<Value>& value) const {
    if (!value || value->is("none")) {
      if (value && value->key() != "fill" && value->key() != "border") value->reject("a colour");
      return std::nullopt;
    }
    const std::optional<Color> color = around_.project.read_color(*value);
    return color ? Text(spell_color(*color)) : Text();
  }

  Text read_picture(const Value& value) {
    const std::optional<std::filesystem::path> path = project::read_path(value);
    if (!path) return std::nullopt;
    try {
      const Picture picture = Picture::from_file(*path);
      if (value.key() != "knob") picture_size_ = picture.size();
      return around_.resources.copy_picture(picture, value.place());
    } catch (const InputError& error) {
      around_.out.report(Rule::bad_image, value.place(), error);
      return std::nullopt;
    }
  }

  void read_icons(const Value& name) {
    const project::IconRun* run = around_.project.icons.resolve(name);
    if (run == nullptr || run->icons.empty()) return;
    attributes_.set("frame_list", around_.resources.icon_file(*run, around_.out));
    picture_size_ = run->icons.front().picture.size();
  }

  void read_height(const Value& value) {
    const std::span<const int> heights = font_heights(around_.model);
    const std::optional<int> wish = value.integer(heights.front(), kMostPixels);
    if (!wish || keys_.find("font")) return;
    // Of two fonts of one height, the later has Chinese as well as ASCII.
    std::size_t best = 0;
    for (std::size_t font = 0; font < heights.size(); ++font) {
      if (heights[font] <= *wish && heights[font] >= heights[best]) best = font;
    }
    attributes_.set("font", std::to_string(best));
  }

  void read_variable(const Value& name) {
    const project::Variable* variable = around_.project.variables.resolve(name);
    if (variable == nullptr) return;
    const DataType& data = variable->data;
    const bool wants_text = kind_.widget == "text";
    if (wants_text ? data.type != Type::text : !data.is_number()) {
      name.reject(wants_text ? "a 'text' variable" : "a variable that holds a number")
          .help("name another variable, or change its type");
    } else if (wants_text) {
      attributes_.set("text_len_max", std::to_string(data.length));
      columns_ = data.length;
      if (variable->initial) read_first_text(*variable, name);
    } else {
      read_number(*variable);
    }
  }

  void read_first_text(const project::Variable& variable, const Value& name) {
    const auto& text = std::get<std::string>(variable.initial->value);
    if (is_xml_text(text))
      attributes_.set("text", text);
    else
      name.reject("a variable whose text XML can hold").help("remove its control characters");
  }

  // A bar or a knob has whole numbers, so it counts as the variable is stored.
  void read_number(const project::Variable& variable) {
    const DataType& data = variable.data;
    const int decimals = kind_.widget == "number" ? data.decimals : 0;
    const auto set_by_key = [&](std::string_view key, const std::string& text) {
      for (const Attribute& row : *table_) {
        if (row.key != nullptr && row.key->name == key) assign(row, text, attributes_);
      }
    };
    if (kind_.type == "button") {
      const bool is_on = kind_.widget == "toggle" && variable.initial_number.value_or(0) != 0;
      attributes_.set("init_state", is_on ? "1" : "0");
      return;
    }
    set_by_key(kind_.widget == "number" ? "text" : "value", first_number(variable, decimals));
    set_by_key("decimals", std::to_string(decimals));
    if (!data.min && !data.max) return;
    set_by_key("min", format_fixed(data.lowest(), decimals));
    set_by_key("max", format_fixed(data.highest(), decimals));
  }

  void choose_size() {
    std::optional<Size> size = picture_size_;
    const std::span<const int> heights = font_heights(around_.model);
    const auto font = static_cast<std::size_t>(attributes_.number("font"));
    if (!size && attributes_.has("text") && font < heights.size())
      size = text_size(attributes_.text("text"), kind_.is_control ? columns_ : 1, heights[font]);
    if (!size) return;
    attributes_.set("width", std::to_string(size->width));
    attributes_.set("height", std::to_string(size->height));
  }

  // A rectangle has one colour, and a button has no face but its pictures. So a fill and a border
  // are rectangles of their own. The widget's own item is the last.
  std::vector<Draft> with_boxes(const Item& item) const {
    const bool is_box = kind_.widget == "box";
    if (!is_box && kind_.type != "button") return {{item, &kind_}};
    const std::optional<Value> fill = keys_.find("fill");
    const std::optional<Value> width = keys_.find("border_width");
    Text border = read_color(keys_.find("border"));
    if (width && !keys_.find("border")) border = spell_color({255, 255, 255});

    std::vector<Draft> drafts;
    if (is_box && (fill ? !fill->is("none") : !border)) drafts.push_back({item, &kind_});
    if (const Text color = is_box ? Text() : read_color(fill))
      drafts.push_back(box_around(item, *color));
    if (border) {
      Attributes& outline = drafts.emplace_back(box_around(item, *border)).item.attributes;
      if (is_box && drafts.size() == 1) outline = item.attributes;
      outline.set("pen_color", *border);
      outline.set("fill_type", "0");
      if (width) outline.set("pen_width", spell(width->integer(1, kMostPixels)).value_or("1"));
    }
    if (is_box && drafts.empty()) fill->reject("a colour").help("or give the box a 'border'");
    if (!is_box || drafts.empty()) drafts.push_back({item, &kind_});
    return drafts;
  }

  static Draft box_around(const Item& item, const std::string& color) {
    const ItemKind& box = kind_named("box");
    Attributes attributes = usual_item(box, box.type);
    for (const Attribute& row : geometry_table())
      attributes.set(row.name, std::string(item.attributes.text(row.name)));
    attributes.set("pen_color", color);
    return {{attributes, item.place}, &box};
  }

  std::string role() const {
    if (const std::optional<Value> page = keys_.find("goto"))
      return fmt::format("to_{}", page->node().text());
    const std::optional<Value> variable = keys_.find("variable");
    return std::string(variable ? variable->node().text() : kind_.widget);
  }

  const Keys& keys_;
  const ItemKind& kind_;
  const Surroundings& around_;
  std::optional<Table> table_;
  Attributes attributes_;
  std::optional<Size> picture_size_;
  int columns_ = kUsualColumns;
};

}  // namespace

std::vector<Draft> read_widget(const project::Widget& widget, const Surroundings& around) {
  const std::optional<Keys> keys =
      project::read_widget_keys(widget, panel().widgets, *around.project.target);
  if (!keys) return {};
  const ItemKind& kind = kind_named(widget.kind());
  const std::optional<Value> given = keys->find("type");
  const std::optional<std::string_view> type = given ? read_xml_text(*given) : kind.type;
  if (!type) return {};
  return WidgetReader(*keys, kind, *type, around).read(widget.name);
}

}  // namespace hmic::dacai
