#include "compiler/drawing/stylesheet.hpp"

#include <cmath>

#include "compiler/project/theme_colors.hpp"
#include "schema/drawn_widgets.hpp"
#include "support/spelling.hpp"

namespace hmic::drawing {
namespace {

constexpr int kMaxLength = 4096;
constexpr int kMinTextHeight = 4;
constexpr int kMaxTextHeight = 1024;
constexpr int kMaxExtends = 32;
constexpr auto kRolesOnOwnFill =
    std::to_array<std::string_view>({"label", "button", "field", "key"});

const theme::Style* find_theme_style(std::string_view name) {
  const auto found = std::ranges::find(theme::styles(), name, &theme::Style::name);
  return found == theme::styles().end() ? nullptr : &*found;
}

// A larger screen is partly finer and partly roomier, so sizes grow half as fast as it does.
double scale_for(Size screen) {
  const double ratio = std::min(std::max(screen.width, screen.height) / 480.0,
                                std::min(screen.width, screen.height) / 272.0);
  return (1 + ratio) / 2;
}

// Dark colours get lighter, and light ones darker.
Color shaded(Color color) {
  const Color ink = theme::ink_on(color);
  const auto mix = [](int own, int other) {
    return static_cast<std::uint8_t>((3 * own + other) / 4);
  };
  return {mix(color.red, ink.red), mix(color.green, ink.green), mix(color.blue, ink.blue)};
}

TextAlign alignment_named(std::string_view name) {
  if (name == "left") return TextAlign::left;
  return name == "right" ? TextAlign::right : TextAlign::center;
}

std::optional<std::string_view> read_word(const Value& keys, std::string_view key) {
  const std::optional<Value> value = keys.find(key);
  if (!value) return std::nullopt;
  return value->word(std::ranges::find(language::kStyle.keys, key, &language::Key::name)->words);
}

// Lays one layer over another. A value with a mistake is reported, and changes nothing.
class StyleBuilder {
 public:
  StyleBuilder(Project& project, Look look) : project_(project), look_(look) {
    style_.accent = theme_color(project, "accent");
    style_.track = theme_color(project, "outline");
  }

  void operator()(const theme::Style* layer) {
    const auto scale = [&](int length, int& result) {
      if (length > 0) result = static_cast<int>(std::lround(length * scale_for(project_.size)));
    };
    if (!layer->fill.empty()) {
      set_fill(Fill{theme_color(project_, layer->fill)});
      fill_is_chosen_ = false;
    }
    if (!layer->border.empty()) set_border(theme_color(project_, layer->border));
    if (!layer->color.empty()) {
      style_.color = theme_color(project_, layer->color);
      color_is_chosen_ = false;
    }
    if (!layer->align.empty()) style_.text.align = alignment_named(layer->align);
    scale(layer->height, style_.text.height);
    scale(layer->radius, style_.radius);
    scale(layer->padding, style_.padding);
    bold_ = bold_ || layer->bold;
  }

  void operator()(const Value& keys) {
    read_box(keys);
    read_text(keys);
    read_color(keys, "accent", style_.accent);
    read_color(keys, "track", style_.track);
    // That of a touch widget names a page.
    const std::optional<Value> pressed = keys.find("pressed");
    if (look_ != Look::pressed || !pressed || !pressed->node().is_map()) return;
    read_box(*pressed);
    read_text(*pressed);
    if (pressed->find("fill") || pressed->find("gradient")) fill_is_pressed_ = true;
  }

  // The theme's text colours suit the theme's fills, and may vanish on the project's.
  void keep_text_legible() {
    if (!style_.fill || !fill_is_chosen_ || color_is_chosen_) return;
    const Color ink = theme::ink_on(style_.fill->color);
    const bool suits_both_ends =
        ink == theme::ink_on(style_.fill->fades_to.value_or(style_.fill->color));
    if (suits_both_ends && ink == theme::ink_on(style_.color)) style_.color = ink;
  }

  Style finish() {
    constexpr std::uint8_t kVeil = 56;
    if (style_.text.faces.empty())
      style_.text.faces = {*built_in_face(bold_ ? "sans-bold" : "sans")};
    if (look_ == Look::plain || fill_is_pressed_) return style_;
    if (std::optional<Fill>& fill = style_.fill) {
      fill->color = shaded(fill->color);
      if (fill->fades_to) fill->fades_to = shaded(*fill->fades_to);
    } else {
      fill = Fill{style_.color};
      fill->color.alpha = kVeil;
    }
    return style_;
  }

 private:
  void set_fill(const std::optional<Fill>& fill) {
    style_.fill = fill;
    fill_is_pressed_ = false;
    fill_is_chosen_ = true;
  }

  void set_border(Color color) {
    style_.border = color;
    style_.border_width = std::max(1, style_.border_width);
  }

  Color color_of(const Value& value) const { return project_.read_color(value).value_or(Color{}); }

  void read_color(const Value& keys, std::string_view key, Color& color) const {
    if (const std::optional<Value> value = keys.find(key)) color = color_of(*value);
  }

  static void read_length(const Value& keys, std::string_view key, int& length, int min = 0,
                          int max = kMaxLength) {
    if (const auto value = keys.find(key)) length = value->integer(min, max).value_or(length);
  }

  void read_gradient(const Value& gradient) {
    const std::vector<Value> colors = gradient.items();
    if (colors.size() == 2) {
      set_fill(Fill{color_of(colors[0]), color_of(colors[1])});
    } else if (colors.size() == 1) {
      const Color start = style_.fill ? style_.fill->color : theme_color(project_, "surface");
      set_fill(Fill{start, color_of(colors[0])});
    } else {
      gradient.reject("one colour or two").help("write it as in [surface, accent]");
    }
  }

  void read_box(const Value& keys) {
    if (const std::optional<Value> fill = keys.find("fill")) {
      set_fill(fill->is("none") ? std::nullopt : std::optional(Fill{color_of(*fill)}));
    }
    if (const std::optional<Value> gradient = keys.find("gradient")) read_gradient(*gradient);
    if (const auto end = read_word(keys, "gradient_to"); end && style_.fill) {
      style_.fill->across = end == "right";
    }
    const std::optional<Value> border = keys.find("border");
    if (border && !border->is("none")) set_border(color_of(*border));
    if (!border && style_.border_width == 0) style_.border = theme_color(project_, "outline");
    read_length(keys, "border_width", style_.border_width);
    if (border && border->is("none")) style_.border_width = 0;
    read_length(keys, "radius", style_.radius);
  }

  void read_text(const Value& keys) {
    read_color(keys, "color", style_.color);
    if (keys.find("color")) color_is_chosen_ = true;
    read_length(keys, "height", style_.text.height, kMinTextHeight, kMaxTextHeight);
    read_length(keys, "line_gap", style_.text.line_gap);
    read_length(keys, "padding", style_.padding);
    if (const auto align = read_word(keys, "align")) style_.text.align = alignment_named(*align);
    if (const auto vertical = read_word(keys, "valign")) {
      style_.vertical = vertical == "top"      ? VerticalAlign::top
                        : vertical == "middle" ? VerticalAlign::middle
                                               : VerticalAlign::bottom;
    }
    if (const std::optional<Value> font = keys.find("font")) read_font(*font);
  }

  void read_font(const Value& name) {
    const std::string_view text = name.node().text();
    if (const project::Font* font = project_.fonts.find(text)) {
      if (!font->broken) style_.text.faces = font->bitmap.faces;
      project_.fonts[font->index].place.allowed.add(Rule::unused);
    } else if (const std::optional<Typeface> face = built_in_face(text)) {
      style_.text.faces = {*face};
    } else {
      std::vector<std::string_view> names = project_.fonts.names();
      names.insert(names.end(), built_in_face_names().begin(), built_in_face_names().end());
      name.diagnostics()
          .report(Rule::unknown_name, name.place(), "there is no font '{}' to draw with", text)
          .help("{}", suggest(text, names));
    }
  }

  Project& project_;
  Look look_;
  Style style_;
  bool bold_ = false;  // It counts only if the project names no font.
  bool fill_is_pressed_ = false;
  bool fill_is_chosen_ = false;  // By the project, and not by the theme.
  bool color_is_chosen_ = false;
};

}  // namespace

Color theme_color(const Project& project, std::string_view name) {
  const project::NamedColor* own = project.colors.find(name);
  return own != nullptr ? own->color : *project::palette_color(project, name);
}

Stylesheet::Stylesheet(Project& project) : project_(project) {
  if (const std::optional<Value> name = project.panel->find("theme")) name->word(theme::kNames);
  for (const Value& entry : project.documents.entries("styles")) {
    const Keys keys(entry, language::kStyle);
    if (const std::optional<Value> pressed = keys.find("pressed")) {
      const auto key = std::ranges::find(language::kStyle.keys, "pressed", &language::Key::name);
      const Keys checked(*pressed, *key->section);
    }
    StyleBuilder(project, Look::pressed)(entry);
    if (Declared* style = styles_.declare(entry.key(), entry.key_place(), entry.diagnostics())) {
      style->keys = entry;
    }
  }
  for (const Declared& style : styles_) check_extends(styles_[style.index]);
}

bool Stylesheet::is_known(const Value& name) const {
  const std::optional<std::string_view> text = name.text();
  if (!text) return false;
  if (styles_.find(*text) != nullptr || find_theme_style(*text) != nullptr) return true;
  std::vector<std::string_view> names = styles_.names();
  for (const theme::Style& style : theme::styles()) names.push_back(style.name);
  const std::optional<std::string_view> nearest = nearest_spelling(*text, names);
  name.diagnostics()
      .report(Rule::unknown_name, name.place(), "there is no style '{}'", *text)
      .help("{}",
            nearest ? fmt::format("did you mean '{}'?", *nearest) : "declare it under 'styles'");
  return false;
}

// A broken style extends nothing, so one member of a circle is enough to report it and to end it.
void Stylesheet::check_extends(Declared& style) {
  const std::optional<Value> extends = style.keys->find("extends");
  if (!extends || !is_known(*extends)) return;
  const Declared* next = &style;
  for (std::size_t steps = 1; steps <= styles_.size(); ++steps) {
    const std::optional<Value> name = next->keys->find("extends");
    next = name && !next->broken ? styles_.find(name->node().text()) : nullptr;
    if (next == nullptr) return;
    if (next != &style && steps < kMaxExtends) continue;
    style.broken = true;
    if (next != &style) {
      extends->diagnostics()
          .report(Rule::input_limit, extends->place(), "styles extend one another {} deep or more",
                  kMaxExtends)
          .help("let some of them extend the same style");
      Diagnostics::give_up();
    }
    extends->diagnostics()
        .report(Rule::bad_value, extends->place(), "the style '{}' extends itself", style.name)
        .help("remove this 'extends'; a style named like one of the theme's starts from that");
    return;
  }
}

void Stylesheet::add_layers(std::string_view name, std::vector<Layer>& layers) const {
  if (const theme::Style* built_in = find_theme_style(name)) layers.emplace_back(built_in);
  const Declared* style = styles_.find(name);
  if (style == nullptr) return;
  const std::optional<Value> extends = style->keys->find("extends");
  if (extends && !style->broken) add_layers(extends->node().text(), layers);
  layers.emplace_back(*style->keys);
}

Style Stylesheet::style_of(const Value& widget, std::string_view role, Look look) const {
  std::vector<Layer> layers;
  add_layers(theme::styles().front().name, layers);
  add_layers(role, layers);
  if (widget.key() != role) add_layers(widget.key(), layers);
  if (const std::optional<Value> name = widget.find("style"); name && is_known(*name)) {
    add_layers(name->node().text(), layers);
  }
  layers.emplace_back(widget);

  StyleBuilder builder(project_, look);
  for (const Layer& layer : layers) std::visit(builder, layer);
  if (std::ranges::find(kRolesOnOwnFill, role) != kRolesOnOwnFill.end())
    builder.keep_text_legible();
  return builder.finish();
}

}  // namespace hmic::drawing
