// label, box, line and image.
#include "compiler/drawing/artwork.hpp"
#include "compiler/drawing/widgets.hpp"
#include "compiler/project/values.hpp"

namespace hmic::drawing {
namespace {

constexpr int kMaxLineWidth = 255;

void check_on_screen(const Value& keys, const Rect& area, Size screen) {
  if (area.empty() || Rect::of({}, screen).contains(area)) return;
  keys.diagnostics()
      .report(Rule::off_screen, keys.key_place(),
              "this '{}' ({}x{} at [{}, {}]) runs off the {}x{} screen", keys.key(), area.width,
              area.height, area.x, area.y, screen.width, screen.height)
      .help("move it or make it smaller");
}

void report_misfit(const Value& text, Size needed, const Rect& area) {
  text.diagnostics()
      .report(Rule::text_fit, text.place(), "the text takes {}x{}, and has room for {}x{}",
              needed.width, needed.height, area.width, area.height)
      .help("shorten it, lower its 'height', or give it a larger 'size'");
}

std::vector<Point> middle_line(const Rect& area, int width) {
  const int end = width / 2;
  const Point middle = {area.x + area.width / 2, area.y + area.height / 2};
  if (area.height > area.width) {
    return {{middle.x, area.y + end}, {middle.x, area.bottom() - width + end}};
  }
  return {{area.x + end, middle.y}, {area.right() - width + end, middle.y}};
}

// Empty, once reported, unless there are two or more.
std::vector<Point> read_points(const Value& keys, int width) {
  const std::optional<Value> list = keys.find("points");
  std::vector<Value> given = list ? list->items() : std::vector<Value>();
  for (const std::string_view key : {"from", "to"}) {
    if (const std::optional<Value> end = keys.find(key)) given.push_back(*end);
  }
  if (given.empty() && keys.find("size")) {
    const std::optional<Rect> area = read_area(keys, {});
    return area ? middle_line(*area, width) : std::vector<Point>();
  }
  if (given.size() < 2 || (list && given.size() > list->items().size())) {
    keys.diagnostics()
        .report(Rule::bad_value, keys.key_place(), "a 'line' needs two ends")
        .help("give either 'from' and 'to', or two or more 'points', or 'at' and 'size'");
    return {};
  }
  std::vector<Point> points;
  for (const Value& value : given) {
    const std::optional<Point> point = value.point();
    if (!point) return {};
    points.push_back(*point);
  }
  return points;
}

Fit read_fit(const Value& keys) {
  // In the order of the enum.
  constexpr auto kFits = std::to_array<std::string_view>({"contain", "cover", "stretch", "none"});
  const std::optional<Value> fit = keys.find("fit");
  const std::optional<std::string_view> name = fit ? fit->word(kFits) : std::nullopt;
  return name ? static_cast<Fit>(std::ranges::find(kFits, *name) - kFits.begin()) : Fit::contain;
}

}  // namespace

std::optional<Rect> read_area(const Value& keys, Size usual) {
  const std::optional<Value> at_key = keys.find("at");
  const std::optional<Value> size_key = keys.find("size");
  const std::optional<Point> at = at_key ? at_key->point() : Point{};
  const std::optional<Size> size = size_key ? size_key->size() : usual;
  if (!at || !size) return std::nullopt;
  return Rect::of(*at, *size);
}

Rect padded(const Rect& area, int padding) {
  return {area.x + padding, area.y, area.width - 2 * padding, area.height};
}

TextExtent extent_of(const Node& text, const TextStyle& style, std::optional<int> width,
                     Diagnostics& out) {
  try {
    return measure_text(text.text(), style, width);
  } catch (const InputError& error) {
    if (out.report(Rule::bad_file, text.place(), error).rule == Rule::input_limit)
      Diagnostics::give_up();
    return {};
  }
}

Size measure(const Value& text, const TextStyle& style) {
  if (!text.text()) return {};
  const TextExtent extent = extent_of(text.node(), style, std::nullopt, text.diagnostics());
  if (!extent.missing.empty()) {
    text.diagnostics()
        .report(Rule::missing_glyph, text.place(), "{} has no {}", style.faces.front().family(),
                project::describe_characters(extent.missing))
        .help("name a 'font' that has it, or declare one with a 'fallback' under 'fonts'");
  }
  return extent.size;
}

Text lettering(const Value& text, const Style& style, const Rect& area) {
  const auto fits = [&](Size size, int width) {
    return size.width <= width && size.height <= area.height;
  };
  Text result = {padded(area, style.padding), std::string(text.node().text()), style.text,
                 style.color, style.vertical};
  const Size unwrapped = measure(text, style.text);
  if (fits(unwrapped, result.area.width)) return result;
  // Giving up the padding is better than breaking a line.
  if (fits(unwrapped, area.width) || result.area.empty()) {
    result.area = padded(area, std::max(0, (area.width - unwrapped.width) / 2));
  }
  const Size needed =
      extent_of(text.node(), style.text, result.area.width, text.diagnostics()).size;
  if (!fits(needed, result.area.width)) report_misfit(text, needed, result.area);
  return result;
}

std::string spell(Color color) {
  return fmt::format("#{:02x}{:02x}{:02x}", color.red, color.green, color.blue);
}

void draw_label(const project::Widget& widget, Sheet& sheet, Studio& studio) {
  const Style style = studio.style_of(widget.keys, "label");
  const Value text = *widget.keys.find("text");
  const Size own = measure(text, style.text);
  const std::optional<Rect> area =
      read_area(widget.keys, {own.width + 2 * style.padding, own.height + style.padding});
  if (!area || area->empty()) return;
  check_on_screen(widget.keys, *area, studio.project.size);
  if (style.fill || style.border_width > 0) sheet.draw(style.box(*area));
  sheet.draw(lettering(text, style, *area));
}

void draw_box(const project::Widget& widget, Sheet& sheet, Studio& studio) {
  const Value& keys = widget.keys;
  Style style = studio.style_of(keys, "box");
  const bool is_frame = keys.find("border") && style.border_width > 0 && !keys.find("fill") &&
                        !keys.find("gradient") && !keys.find("style");
  if (is_frame) style.fill.reset();
  std::optional<Rect> area = read_area(keys, {});
  if (!area) return;
  const Size screen = studio.project.size;
  if (area->empty()) {
    area->width = std::max(1, screen.width - area->x);
    area->height = std::max(1, screen.height - area->y);
  }
  check_on_screen(keys, *area, screen);
  sheet.draw(style.box(*area));
}

void draw_line(const project::Widget& widget, Sheet& sheet, Studio& studio) {
  const Value& keys = widget.keys;
  const std::optional<Value> given = keys.find("width");
  const int width = given ? given->integer(1, kMaxLineWidth).value_or(1) : 1;
  const Line line = {read_points(keys, width), studio.style_of(keys, "line").color, 1.0 * width};
  if (line.points.empty()) return;
  const auto across = std::ranges::minmax(line.points, {}, &Point::x);
  const auto down = std::ranges::minmax(line.points, {}, &Point::y);
  const Size span = {across.max.x - across.min.x + 1, down.max.y - down.min.y + 1};
  check_on_screen(keys, Rect::of({across.min.x, down.min.y}, span), studio.project.size);
  sheet.draw(line);
}

void draw_image(const project::Widget& widget, Sheet& sheet, Studio& studio) {
  const Value& keys = widget.keys;
  std::optional<Artwork> artwork = read_artwork(*keys.find("file"));
  const std::optional<Rect> area = read_area(keys, artwork ? artwork->area.size() : Size{});
  const Fit fit = read_fit(keys);
  const std::optional<Value> tint = keys.find("tint");
  const std::optional<Color> color = tint ? studio.project.read_color(*tint) : std::nullopt;
  if (!artwork || !area) return;
  check_on_screen(keys, *area, studio.project.size);
  sheet.draw(Artwork{*area, std::move(artwork->source), fit, color});
}

}  // namespace hmic::drawing
