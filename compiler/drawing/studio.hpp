#pragma once

#include <map>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "compiler/compilation.hpp"
#include "compiler/drawing/stylesheet.hpp"
#include "compiler/project/project.hpp"
#include "compiler/source/map_builder.hpp"

// What the steps of drawing a project share.
namespace hmic::drawing {

// A page while its widgets are taken in turn.
struct Sheet {
  const project::Page& page;
  Scene plain;
  Scene pressed;
  std::vector<project::Widget> records;  // What is left for the back end, in order.

  // To both looks.
  void draw(const Shape& shape);
  // The plain look so far within `area`, for an icon whose soft edges are blended against it.
  Scene behind(const Rect& area) const;
};

class Studio {
 public:
  Studio(Project& whole, Compilation& compilation);

  // `role` names one of the theme's styles, usually the widget's kind.
  Style style_of(const Value& widget, std::string_view role, Look look = Look::plain) const;

  // Each returns a name that no source can declare. What is like an earlier one gets its name.
  std::string add_icons(std::vector<Scene> icons, const Place& origin);
  // `identity` says all that its look and its keys depend on. The widgets are drawn like the
  // user's, over a ground of the theme's colour.
  std::string add_page(std::string_view identity, std::vector<project::Widget> widgets,
                       const Place& origin);

  MapBuilder map(const Value& origin) const { return {origin, nodes}; }

  Project& project;
  NodeArena& nodes;
  Diagnostics& out;
  std::set<std::string> blended_runs;  // The project's, of which blended copies were made.

 private:
  Compilation& compilation_;
  Stylesheet styles_;
  // By what they look like.
  std::map<std::string, std::string> icon_names_;
  std::map<std::string, std::string> page_names_;
};

// Turns one widget into shapes and records.
using WidgetDrawer = void(const project::Widget& widget, Sheet& sheet, Studio& studio);

// composite_widgets.cpp
WidgetDrawer draw_slider, draw_toggle, draw_progress, draw_gauge;

// keypads.cpp: the keys of an input or popup, with a generated keypad or menu unless they name one.
// They are the record's own; `source` is the widget as it was written.
Value with_keypad(const Value& keys, const project::Widget& source, const Sheet& sheet,
                  Studio& studio);

}  // namespace hmic::drawing
