#include <algorithm>

#include "compiler/diagnostics/quantities.hpp"
#include "compiler/ea_unitft/screen.hpp"
#include "support/spelling.hpp"

namespace hmic::ea_unitft {
namespace {

std::string way_back(const Rect& area, Size size) {
  if (area.width > size.width || area.height > size.height) return "make it smaller";
  const auto move = [](int pixels, std::string_view way) {
    return fmt::format("move it {} {}", count_of(pixels, "pixel"), way);
  };
  if (area.x < 0) return move(-area.x, "right");
  if (area.y < 0) return move(-area.y, "down");
  return area.right() > size.width ? move(area.right() - size.width, "left")
                                   : move(area.bottom() - size.height, "up");
}

void check_on_screen(const Object& object, Size size, Diagnostics& out) {
  if (object.area.empty() || Rect::of({}, size).contains(object.area)) return;
  out.report(Rule::off_screen, object.place, "this {} ({}) runs off the {} screen", object.kind,
             area_text(object.area), size_text(size))
      .help("{}, or correct 'panel.size'", way_back(object.area, size));
}

void check_touch_overlap(const Object& button, std::span<const Object* const> earlier,
                         Diagnostics& out) {
  for (const Object* other : earlier) {
    const Rect shared = other->area.intersection(button.area);
    if (shared.empty()) continue;
    out.report(Rule::touch_overlap, button.place,
               "this button ({}) shares {} pixels with another touch area", area_text(button.area),
               size_text(shared.size()))
        .note(other->place, "the other covers {}", area_text(other->area))
        .help("move one of them, or make it smaller");
    // One that is allowed to overlap must not hide one that is not.
    if (!other->place.allowed.has(Rule::touch_overlap)) return;
  }
}

}  // namespace

void check_screen(const Screen& screen, Size size, Diagnostics& out) {
  std::vector<const Object*> buttons;
  for (const Object& object : screen.objects) {
    check_on_screen(object, size, out);
    if (!std::holds_alternative<Button>(object.look)) continue;
    check_touch_overlap(object, buttons, out);
    buttons.push_back(&object);
  }
}

}  // namespace hmic::ea_unitft
