#include "compiler/ea_plug/page_canvas.hpp"

#include <algorithm>
#include <array>

#include "compiler/diagnostics/quantities.hpp"
#include "compiler/ea_plug/pictures.hpp"

namespace hmic::ea_plug {
namespace {

struct Mode {
  std::string_view letters;
  int at_power_on;  // Each of its values.
};

constexpr auto kModes = std::to_array<Mode>({
    {"ZZ", 1},
    {"ZV", kReplacePixels},
    {"GZ", 1},
    {"GV", kSetPixels},
    {"UZ", 1},
    {"UV", kReplacePixels},
    {"AR", 0},
});

bool is_grey(Color color) {
  constexpr int kTint = 64;
  const auto [least, most] = std::minmax({color.red, color.green, color.blue});
  return most - least <= kTint;
}

}  // namespace

Place PageWidget::place_of(std::string_view key) const {
  const std::optional<Value> value = keys.find(key);
  return value ? value->place() : place();
}

Point PageWidget::at() const {
  const std::optional<Value> value = keys.find("at");
  return value ? value->point().value_or(Point{}) : Point{};
}

std::optional<Size> PageWidget::size() const {
  const std::optional<Value> value = keys.find("size");
  return value ? value->size() : std::nullopt;
}

int PageWidget::integer(std::string_view key, int min, int max, int otherwise) const {
  const std::optional<Value> value = keys.find(key);
  return value ? value->integer(min, max).value_or(otherwise) : otherwise;
}

bool PageWidget::flag(std::string_view key, bool otherwise) const {
  const std::optional<Value> value = keys.find(key);
  return value ? value->flag().value_or(otherwise) : otherwise;
}

std::string_view PageWidget::text() const {
  const std::optional<Value> value = keys.find("text");
  return value ? value->text().value_or("") : "";
}

std::optional<int> PageWidget::choice(std::string_view key) const {
  const std::optional<Value> value = keys.find(key);
  if (!value) return std::nullopt;
  const auto kind =
      std::ranges::find(widget_kinds(), keys.value().key(), &language::WidgetKind::name);
  const auto words = std::ranges::find(kind->keys, key, &language::Key::name)->words;
  const std::optional<std::string_view> word = value->word(words);
  if (!word) return std::nullopt;
  return static_cast<int>(std::ranges::find(words, *word) - words.begin());
}

std::vector<Argument> corners(const Rect& area, const std::vector<Argument>& more) {
  std::vector<Argument> arguments = {area.x, area.y, area.right() - 1, area.bottom() - 1};
  for (const Argument& argument : more) arguments.push_back(argument);
  return arguments;
}

void PageCanvas::add(std::string_view letters, std::vector<Argument> arguments, const Place& place,
                     Bytes data) {
  commands_.push_back(command(letters, std::move(arguments), place, std::move(data)));
}

void PageCanvas::set(std::string_view letters, const std::vector<int>& values, const Place& place) {
  if (std::exchange(settings_[letters], values) != values)
    add(letters, {values.begin(), values.end()}, place);
}

const Command* PageCanvas::find_key(const Argument& code) const {
  for (const Command& key : commands_) {
    const auto down = std::ranges::find(key.type->parameters, "down", &Parameter::name);
    if (down == key.type->parameters.end()) continue;
    const Argument& own = key.arguments[down - key.type->parameters.begin()];
    if (own.symbol == code.symbol && own.offset == code.offset) return &key;
  }
  return nullptr;
}

void PageCanvas::restore_modes(const Place& place) {
  for (const Mode& mode : kModes) {
    if (const auto changed = settings_.find(mode.letters); changed != settings_.end())
      set(mode.letters, std::vector<int>(changed->second.size(), mode.at_power_on), place);
  }
}

void PageCanvas::add_raw(const Commands& commands, const Place& place) {
  restore_modes(place);
  commands_.insert(commands_.end(), commands.begin(), commands.end());
  settings_.clear();
}

Commands PageCanvas::finish(const Place& place) {
  restore_modes(place);
  return std::move(commands_);
}

void PageCanvas::fill(const Rect& area, bool lit, const Place& place) {
  add(lit ? "RS" : "RL", corners(area), place);
}

void PageCanvas::stamp(const MonoImage& mask, Point at, bool lit, const Place& place) {
  const std::optional<PictureUse> picture = store_picture(mask, place, lowering_);
  if (!picture) return;
  set("UZ", {1, 1}, place);
  set("UV", {mode_for(lit)}, place);
  add("UI", {at.x, at.y, picture->number}, place);
}

bool PageCanvas::ink(const PageWidget& widget, std::string_view key, const Rect& area) const {
  const std::optional<Value> value = widget.keys.find(key);
  const std::optional<Color> color = value ? lowering_.project.read_color(*value) : std::nullopt;
  if (color && is_grey(*color)) return brightness(*color) >= MonoOptions().threshold;
  const auto behind = std::find_if(fills_.rbegin(), fills_.rend(),
                                   [&](const Fill& fill) { return fill.area.contains(area); });
  return behind == fills_.rend() || !behind->lit;
}

std::optional<Rect> PageCanvas::clip(const Rect& area, const PageWidget& widget) const {
  if (!screen().contains(area)) {
    out()
        .report(Rule::off_screen, widget.place_of("at"),
                "this {} ({}) reaches outside the {} screen", widget.keys.value().key(),
                area_text(area), size_text(screen().size()))
        .help("move it, or make it smaller");
  }
  const Rect visible = area.intersection(screen());
  return visible.empty() ? std::nullopt : std::optional(visible);
}

void PageCanvas::claim_touch_area(const Rect& area, const PageWidget& widget) {
  const Place place = widget.place_of("at");
  for (const project::Located<Rect>& other : touch_areas_) {
    const Rect shared = area.intersection(other.value);
    if (shared.empty()) continue;
    out()
        .report(Rule::touch_overlap, place, "this {} ({}) shares {} pixels with another touch area",
                widget.keys.value().key(), area_text(area), size_text(shared.size()))
        .note(other.place, "the other covers {}", area_text(other.value))
        .help("move one of them, or make it smaller");
    break;
  }
  touch_areas_.push_back({area, place});
}

}  // namespace hmic::ea_plug
