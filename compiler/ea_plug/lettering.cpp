#include "compiler/ea_plug/lettering.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <tuple>

#include "compiler/ea_plug/characters.hpp"
#include "compiler/project/values.hpp"
#include "support/spelling.hpp"

namespace hmic::ea_plug {
namespace {

constexpr int kUsualHeight = 8;
constexpr int kUsualDrawnHeight = 13;
constexpr Interval kAnyCode = {0x20, 0x100};

// Of two that are as near, the smaller one, and then the one that is zoomed less.
ZoomedFont nearest(std::span<const PanelFont> fonts, int height) {
  const auto rank = [&](const ZoomedFont& candidate) {
    const int own = candidate.font.height * candidate.zoom;
    return std::tuple(!candidate.font.chosen_by_height, std::abs(own - height), own,
                      candidate.zoom);
  };
  ZoomedFont best = {fonts.front()};
  for (const PanelFont& font : fonts) {
    for (int zoom = 1; zoom <= kMaxZoom; ++zoom) {
      if (rank({font, zoom}) < rank(best)) best = {font, zoom};
    }
  }
  return best;
}

ZoomedFont numbered_font(int number, int height) {
  if (number < std::ssize(panel_fonts())) return nearest(panel_fonts().subspan(number, 1), height);
  // The user has stored it, so only `height` tells its size.
  return {{number, "", height > 0 ? height : kUsualHeight, 0, {}, std::span(&kAnyCode, 1)}};
}

void report_unknown_font(const Value& value, const Project& project) {
  std::vector<std::string_view> names = project.fonts.names();
  for (const PanelFont& font : panel_fonts()) names.push_back(font.name);
  for (const std::string_view name : built_in_face_names()) names.push_back(name);
  value.diagnostics()
      .report(Rule::unknown_name, value.place(), "there is no font '{}'", value.node().text())
      .help("{}", suggest(value.node().text(), names));
}

}  // namespace

Align read_align(const PageWidget& widget, Align otherwise) {
  const std::optional<int> choice = widget.choice("align");
  return choice ? static_cast<Align>(*choice) : otherwise;
}

Point aligned(Size size, const Rect& box, Align align) {
  return {box.x + std::max(0, box.width - size.width) * static_cast<int>(align) / 2,
          box.y + std::max(0, box.height - size.height) / 2};
}

Bytes ZoomedFont::encode(std::string_view text, const Place& place, Diagnostics& out) const {
  std::u32string missing;
  for (const char32_t character : to_code_points(text)) {
    const std::optional<std::uint8_t> code = code_of(character);
    if (code && !font.has(*code) && missing.find(character) == std::u32string::npos)
      missing += character;
  }
  if (!missing.empty()) {
    out.report(Rule::missing_glyph, place, "the panel's font {} lacks {}", font.name,
               project::describe_characters(missing))
        .help(
            "use 'font: 6x8' or 'font: 7x12', which have the whole character set, or 'font: sans'");
  }
  return to_panel_codes(text, place, out);
}

Size ZoomedFont::measure(ByteView codes) const {
  int lines = 1;
  int line = 0;
  int widest = 0;
  for (const std::uint8_t code : codes) {
    if (code == '\n') ++lines;
    line = code == '\n' ? 0 : line + font.width_of(code);
    widest = std::max(widest, line);
  }
  return {std::max(1, widest * zoom), lines * font.height * zoom};
}

Bytes ZoomedFont::wrap(Bytes codes, int width) const {
  std::uint8_t* space = nullptr;
  int line = 0;
  int word = 0;
  for (std::uint8_t& code : codes) {
    const int advance = font.width_of(code) * zoom;
    line = code == '\n' ? 0 : line + advance;
    word = code == '\n' || code == ' ' ? 0 : word + advance;
    if (code == '\n') space = nullptr;
    if (code == ' ') space = &code;
    if (line > width && space != nullptr) {
      *std::exchange(space, nullptr) = '\n';
      line = word;
    }
  }
  return codes;
}

std::optional<Lettering> read_lettering(const PageWidget& widget, const Project& project) {
  const int height = widget.integer("height", 1, kMaxBlhSide, 0);
  const std::optional<Value> value = widget.keys.find("font");
  if (!value) return nearest(panel_fonts(), height > 0 ? height : kUsualHeight);
  if (value->is_integer()) {
    const std::optional<int> number = value->integer(0, kFonts - 1);
    if (!number) return std::nullopt;
    return numbered_font(*number, height);
  }
  const std::optional<std::string_view> name = value->text();
  if (!name) return std::nullopt;

  TextStyle style = {.height = height > 0 ? height : kUsualDrawnHeight, .smooth = false};
  if (const project::Font* font = project.fonts.find(*name)) {
    if (font->broken) return std::nullopt;
    style.faces = font->bitmap.faces;
    return style;
  }
  if (const std::optional<Typeface> face = built_in_face(*name)) {
    style.faces = {*face};
    return style;
  }
  const auto own = std::ranges::find(panel_fonts(), *name, &PanelFont::name);
  if (own != panel_fonts().end()) return numbered_font(own->number, height);
  report_unknown_font(*value, project);
  return std::nullopt;
}

std::optional<TextBlock> draw_lettering(const PageWidget& widget, TextStyle style, Align align,
                                        std::optional<int> width) {
  constexpr std::array kAligns = {TextAlign::left, TextAlign::center, TextAlign::right};
  style.align = kAligns[static_cast<int>(align)];
  Diagnostics& out = widget.keys.value().diagnostics();
  try {
    TextBlock block = draw_text(widget.text(), style, width);
    if (!block.missing.empty()) {
      out.report(Rule::missing_glyph, widget.place_of("text"), "the font lacks {}",
                 project::describe_characters(block.missing))
          .help("declare a font that has it under 'fonts', or add one to this font's 'fallback'");
    }
    return block;
  } catch (const LimitError& error) {
    out.report(Rule::input_limit, widget.place_of("text"), error);
  } catch (const InputError& error) {
    out.report(Rule::bad_file, widget.place_of("font"), error);
  }
  return std::nullopt;
}

void paint(const TextBlock& block, Point at, MonoImage& image) {
  const Rect ink = Rect::of({at.x + block.ink.x, at.y + block.ink.y}, block.ink.size());
  const Rect shown = ink.intersection(Rect::of({}, image.size));
  for (int y = shown.y; y < shown.bottom(); ++y) {
    const std::size_t row = static_cast<std::size_t>(y - ink.y) * ink.width;
    for (int x = shown.x; x < shown.right(); ++x) {
      if (block.coverage[row + (x - ink.x)] != 0) image.at(x, y) = 1;
    }
  }
}

void check_text_fit(Size needed, Size room, const PageWidget& widget) {
  if (needed.width <= room.width && needed.height <= room.height) return;
  widget.keys.value()
      .diagnostics()
      .report(Rule::text_fit, widget.place_of("text"), "the text needs {}x{} pixels, but has {}x{}",
              needed.width, needed.height, room.width, room.height)
      .help("shorten it, give it more room, or use a smaller 'height'");
}

}  // namespace hmic::ea_plug
