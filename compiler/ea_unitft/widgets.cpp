// Reads each widget's keys into an object. A bad value is reported, and its default stands in.
#include <algorithm>
#include <array>
#include <bit>

#include "compiler/ea_unitft/screen.hpp"
#include "compiler/project/sections.hpp"
#include "compiler/project/values.hpp"
#include "compiler/project/widget_keys.hpp"
#include "schema/ea_unitft.hpp"

namespace hmic::ea_unitft {
namespace {

constexpr Color kBlack = {0, 0, 0};
constexpr Color kWhite = {255, 255, 255};
constexpr Color kButtonGrey = {0x40, 0x48, 0x50};
constexpr Size kButtonSize = {120, 48};
constexpr int kTextHeight = 24;
constexpr int kMostPixels = 1024;  // Of a character, a stroke or a radius.
constexpr int kMostDigits = 19;
constexpr int kMostDecimals = 9;
constexpr int kUsualDigits = 5;
constexpr int kUsualLength = 16;
constexpr char32_t kLastCharacter = 0xFFFF;

bool is_printable(char c) { return c >= ' ' && c <= '~'; }

bool is_command(std::string_view line) {
  const auto is_letter = [](char c) { return (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z'); };
  return line.size() >= 4 && line[0] == '#' && std::ranges::all_of(line.substr(1, 3), is_letter);
}

std::string without_last_break(std::string_view text) {
  return std::string(text.ends_with('\n') ? text.substr(0, text.size() - 1) : text);
}

void check_characters(std::string_view text, const Place& place, Diagnostics& out) {
  std::u32string missing = to_code_points(text);
  std::erase_if(missing, [](char32_t code) { return code != 0 && code <= kLastCharacter; });
  if (missing.empty()) return;
  out.report(Rule::missing_glyph, place, "the panel has no code for {}",
             project::describe_characters(missing))
      .help("keep to U+0001 to U+FFFF, or show it as an 'image'")
      .fatal();
}

std::string read_font(const Keys& keys, const Project& project, std::string_view usual) {
  const std::optional<Value> value = keys.find("font");
  const std::optional<std::string_view> name = value ? value->text() : std::nullopt;
  if (!name) return std::string(usual);
  if (project.fonts.find(*name) != nullptr) {
    value->diagnostics()
        .report(Rule::unsupported, value->place(),
                "'{}' cannot be put on {}, whose font format is not documented", *name,
                project.target->name)
        .help("convert it with the vendor's tool, and name the result: 'font: P:font/{}.evf'",
              *name);
  } else if (name->empty() || !std::ranges::all_of(*name, is_printable) ||
             name->find_first_of("<>\"#") != std::string_view::npos) {
    value->reject("the name of a font on the panel")
        .help("write it as in 'Arial' or 'P:font/Arial.evf'");
  }
  return std::string(*name);
}

std::string first_value(const project::Variable* shown, int decimals) {
  if (shown == nullptr || !shown->initial) return format_fixed(0, decimals);
  if (shown->initial_number) return format_fixed(*shown->initial_number, decimals);
  // An f32 has only its bits.
  const auto& words = std::get<std::vector<std::uint16_t>>(shown->initial->value);
  const auto number = std::bit_cast<float>(std::uint32_t{words[0]} << 16U | words[1]);
  return fmt::format("{:.{}f}", number, decimals);
}

// What the widgets of one page share.
struct Surroundings {
  const Project& project;
  std::string_view font;
  const Screen& screen;  // As far as it has been read.
  Pictures& pictures;
  Diagnostics& out;
};

class WidgetReader {
 public:
  WidgetReader(const Keys& keys, const Surroundings& around, Object& object)
      : keys_(keys), around_(around), object_(object) {}

  void read_label() {
    // Its width depends on a font that only the panel has.
    place_caption({text("text")}, keys_.find("size") ? kMiddleLeft : kTopLeft, std::nullopt);
  }

  void read_text() {
    const project::Variable* shown =
        variable("a 'text' variable", [](const DataType& data) { return data.type == Type::text; });
    Caption caption = {text("text")};
    if (!keys_.find("text") && shown != nullptr && shown->initial) {
      caption.text = std::get<std::string>(shown->initial->value);
      check_characters(caption.text, shown->initial->place, around_.out);
    }
    place_caption(caption, kTopLeft, shown != nullptr ? shown->data.length : kUsualLength);
  }

  void read_number() {
    const project::Variable* shown =
        variable("a number", [](const DataType& data) { return data.is_number(); });
    const int decimals =
        integer("decimals", 0, kMostDecimals, shown != nullptr ? shown->data.decimals : 0);
    const int digits = integer("digits", 1, kMostDigits, digits_for(shown, decimals));
    const std::string unit = text("unit");
    Caption caption = {decimals == 0 ? "%d" : fmt::format("%.{}f", decimals)};
    for (const char c : unit) caption.text.append(c == '%' ? 2 : 1, c);
    caption.value = first_value(shown, decimals);
    const int fraction = decimals == 0 ? 0 : decimals + 1;
    place_caption(caption, kTopLeft, digits + fraction + count_characters(unit));
  }

  void read_box() {
    const bool is_outline = keys_.find("border") || keys_.find("border_width");
    object_.look = face(is_outline ? std::nullopt : std::optional(kWhite));
    object_.area = Rect::of(point("at"), size({1, 1}));
  }

  void read_line() {
    const Point from = point("from");
    const Point to = point("to");
    object_.look =
        Line{from, to, {{}, color("color", kWhite), integer("width", 1, kMostPixels, 1)}};
    object_.area = {std::min(from.x, to.x), std::min(from.y, to.y), std::abs(to.x - from.x) + 1,
                    std::abs(to.y - from.y) + 1};
  }

  void read_image() {
    const Value file = *keys_.find("file");
    const std::optional<std::filesystem::path> path = project::read_path(file);
    if (!path) return;
    try {
      const Picture picture = Picture::from_file(*path);
      object_.area = Rect::of(point("at"), size(picture.size()));
      const Picture below = backdrop();
      object_.look = Illustration{around_.pictures.add(
          fmt::format("{} {}", identity_of(below), path->generic_string()),
          {path->stem().string(), file.place(), picture, below, object_.area})};
    } catch (const InputError& error) {
      around_.out.report(Rule::bad_image, file.place(), error);
    }
  }

  void read_button() {
    Button button = {face(kButtonGrey), text("text"), lettering()};
    button.lettering.alignment = 1;
    object_.look = button;
    object_.area = Rect::of(point("at"), size(kButtonSize));
    if (const std::optional<Value> key = keys_.find("key")) read_key(*key);
    if (const std::optional<Value> page = keys_.find("goto")) read_destination(*page);
  }

  void read_commands() {
    Verbatim verbatim;
    for (const Value& item : keys_.find("lines")->items()) {
      std::string_view rest = item.node().is_scalar() ? item.node().text() : "";
      do {
        const std::string_view line = rest.substr(0, rest.find('\n'));
        rest.remove_prefix(std::min(rest.size(), line.size() + 1));
        if (!is_command(line) || !std::ranges::all_of(line, is_printable)) {
          item.reject("commands of '#', three letters and parameters, in plain ASCII")
              .help("write each in quotes, as in \"#XCB 80\": a bare '#' starts a comment");
          break;
        }
        verbatim.lines.emplace_back(line);
        rest.remove_prefix(std::min(rest.size(), rest.find_first_not_of('\n')));
      } while (!rest.empty());
    }
    object_.look = verbatim;
  }

 private:
  int integer(std::string_view key, int min, int max, int usual) const {
    const std::optional<Value> value = keys_.find(key);
    return value ? value->integer(min, max).value_or(usual) : usual;
  }

  Point point(std::string_view key) const { return keys_.find(key)->point().value_or(Point{}); }

  Size size(Size usual) const {
    const std::optional<Value> value = keys_.find("size");
    return value ? value->size().value_or(usual) : usual;
  }

  Color color(std::string_view key, Color usual) const {
    const std::optional<Value> value = keys_.find(key);
    return value ? around_.project.read_color(*value).value_or(usual) : usual;
  }

  std::optional<Color> color_or_none(std::string_view key, std::optional<Color> usual) const {
    const std::optional<Value> value = keys_.find(key);
    if (!value) return usual;
    return value->is("none") ? std::nullopt : around_.project.read_color(*value);
  }

  std::string text(std::string_view key) const {
    const std::optional<Value> value = keys_.find(key);
    if (!value) return {};
    const std::string_view given = value->text().value_or("");
    check_characters(given, value->place(), around_.out);
    return without_last_break(given);
  }

  const project::Variable* variable(std::string_view wanted, bool (*suits)(const DataType&)) const {
    const std::optional<Value> name = keys_.find("variable");
    const project::Variable* found = name ? around_.project.variables.resolve(*name) : nullptr;
    if (found == nullptr || suits(found->data)) return found;
    around_.out
        .report(Rule::bad_value, name->place(), "'{}' shows {}, but '{}' is of type {}",
                object_.kind, wanted, found->name, info(found->data.type).name)
        .help("name another variable, or change its type");
    return nullptr;
  }

  static int digits_for(const project::Variable* shown, int decimals) {
    if (shown == nullptr) return kUsualDigits;
    const std::int64_t lowest = shown->data.lowest();
    return std::max(whole_digits(lowest, decimals) + (lowest < 0 ? 1 : 0),
                    whole_digits(shown->data.highest(), decimals));
  }

  Lettering lettering() const {
    Lettering lettering = {read_font(keys_, around_.project, around_.font),
                           integer("height", 1, kMostPixels, kTextHeight), 0,
                           color("color", kWhite)};
    if (const std::optional<Value> align = keys_.find("align")) {
      const std::string_view word = align->word(kAlignments).value_or(kAlignments.front());
      lettering.alignment =
          static_cast<int>(std::ranges::find(kAlignments, word) - kAlignments.begin());
    }
    return lettering;
  }

  Box face(std::optional<Color> usual_fill) const {
    const int width = integer("border_width", 0, kMostPixels, 1);
    const std::optional<Color> border =
        color_or_none("border", keys_.find("border_width") ? std::optional(kWhite) : std::nullopt);
    return {{color_or_none("fill", usual_fill), width > 0 ? border : std::nullopt, width},
            integer("radius", 0, kMostPixels, 0)};
  }

  // The panel aligns a text by the point that it hangs from.
  void place_caption(Caption caption, Anchor left_anchor, std::optional<int> columns) {
    caption.lettering = lettering();
    const int height = caption.lettering.height;
    const bool has_size = keys_.find("size").has_value();
    const int column = has_size || columns ? caption.lettering.alignment : 0;
    const Rect box =
        Rect::of(point("at"), size({std::max(1, columns.value_or(0) * height / 2), height}));
    caption.anchor = left_anchor + column;
    caption.origin = {box.x + std::min(column * box.width / 2, box.width - 1),
                      box.y + (left_anchor == kMiddleLeft ? box.height / 2 : 0)};
    object_.area = has_size ? box : Rect{box.x, box.y, caption.origin.x - box.x + 1, height};
    object_.look = std::move(caption);
  }

  Picture backdrop() const {
    const auto plain = [](Color color) { return Picture::filled({1, 1}, color); };
    if (keys_.find("fill")) return plain(color("fill", kBlack));
    const auto& background = around_.screen.page->background;
    Picture below = background ? background->value : plain(kBlack);
    for (const Object& earlier : around_.screen.objects) {
      const Box* box = std::get_if<Box>(&earlier.look);
      if (const auto* button = std::get_if<Button>(&earlier.look)) box = &button->face;
      if (box != nullptr && box->paint.fill && earlier.area.contains(object_.area))
        below = plain(*box->paint.fill);
    }
    return below;
  }

  std::string identity_of(const Picture& below) const {
    if (const Color* color = below.plain_color())
      return fmt::format("{},{},{}", color->red, color->green, color->blue);
    const Rect& area = object_.area;
    return fmt::format("{}:{},{},{},{}", around_.screen.page->name, area.x, area.y, area.width,
                       area.height);
  }

  void read_key(const Value& key) {
    const std::string_view given = key.node().is_scalar() ? key.node().text() : "";
    if (!key.is_integer() && given.size() == 1 && is_printable(given.front())) {
      object_.key = {given.front(), key.place()};
    } else if (const std::optional<int> id = key.integer(kObjectIds.first, kObjectIds.last())) {
      object_.key = {*id, key.place()};
    }
  }

  void read_destination(const Value& name) {
    object_.destination = around_.project.pages.resolve(name);
    if (object_.destination == nullptr) return;
    around_.out
        .report(Rule::host_action, name.place(), "{} cannot go to '{}' by itself",
                around_.project.target->name, object_.destination->name)
        .help(
            "have the firmware send that page when the button is reported, and add "
            "'allow: [host-action]'");
  }

  const Keys& keys_;
  const Surroundings& around_;
  Object& object_;
};

struct KindReader {
  std::string_view kind;
  void (WidgetReader::*read)();
};

constexpr auto kReaders = std::to_array<KindReader>({
    {"label", &WidgetReader::read_label},
    {"number", &WidgetReader::read_number},
    {"text", &WidgetReader::read_text},
    {"box", &WidgetReader::read_box},
    {"line", &WidgetReader::read_line},
    {"image", &WidgetReader::read_image},
    {"button", &WidgetReader::read_button},
    {"commands", &WidgetReader::read_commands},
});

std::optional<Object> read_widget(const project::Widget& widget, const Surroundings& around) {
  const Target& target = *around.project.target;
  const auto* reader = std::ranges::find(kReaders, widget.kind(), &KindReader::kind);
  if (reader == kReaders.end()) {
    std::vector<std::string_view> kinds;
    for (const KindReader& known : kReaders) kinds.push_back(known.kind);
    Diagnostic& finding = project::report_unknown_widget(widget, target, kinds);
    if (finding.rule == Rule::unsupported) {
      finding.help(
          "make it of 'button', 'number', 'box' and 'image', or write the panel's own "
          "commands in a 'commands' widget");
    }
    return std::nullopt;
  }
  const std::optional<Keys> keys = project::read_widget_keys(widget, panel().widgets, target);
  if (!keys) return std::nullopt;
  const std::optional<Value> at = keys->find("at");
  Object object = {reader->kind, widget.name, at ? at->place() : widget.keys.key_place()};
  if (const std::optional<Value> variable = keys->find("variable"))
    object.variable = variable->node().text();
  WidgetReader widget_reader(*keys, around, object);
  (widget_reader.*reader->read)();
  return object;
}

Object background_of(const project::Page& page, Size size, Pictures& pictures, Diagnostics& out) {
  const auto& [picture, place] = *page.background;
  Object object = {.kind = "background", .place = place, .area = Rect::of({}, size)};
  if (const Color* color = picture.plain_color()) {
    object.look = Box{{*color}};
    return object;
  }
  if (picture.size() != size) {
    out.report(Rule::image_size, place, "the picture is {}x{}, but the panel is {}x{}",
               picture.size().width, picture.size().height, size.width, size.height)
        .help("export it at {}x{}, or correct 'panel.size'", size.width, size.height);
  }
  object.look = Illustration{pictures.add(
      page.name, {page.name, place, picture, Picture::filled({1, 1}, kBlack), object.area})};
  return object;
}

}  // namespace

std::vector<Screen> read_screens(const Project& project, const Keys& panel, Pictures& pictures,
                                 Diagnostics& out) {
  const std::string font = read_font(panel, project, "Arial");
  std::vector<Screen> screens;
  for (const project::Page& page : project.pages) {
    Screen& screen = screens.emplace_back(Screen{&page});
    if (page.background) screen.objects.push_back(background_of(page, project.size, pictures, out));
    const Surroundings around = {project, font, screen, pictures, out};
    for (const project::Widget& widget : page.widgets) {
      if (std::optional<Object> object = read_widget(widget, around))
        screen.objects.push_back(std::move(*object));
    }
  }
  return screens;
}

}  // namespace hmic::ea_unitft
