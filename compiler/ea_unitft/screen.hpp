#pragma once

#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "compiler/ea_unitft/pictures.hpp"
#include "compiler/numbering/lock_file.hpp"
#include "compiler/project/project.hpp"
#include "schema/ea_unitft_commands.hpp"

// A page as the panel holds it: objects with ids. Coordinates are still the source's, from the top.
namespace hmic::ea_unitft {

struct Paint {
  std::optional<Color> fill;
  std::optional<Color> line;
  int line_width = 1;
  friend bool operator==(const Paint&, const Paint&) = default;
};

struct Lettering {
  std::string font;
  int height = 0;
  int alignment = 0;  // Among kAlignments.
  Color color;
  friend bool operator==(const Lettering&, const Lettering&) = default;
};

struct Box {
  Paint paint;
  int radius = 0;
};

struct Line {
  Point from;
  Point to;
  Paint paint;
};

struct Caption {
  std::string text;  // A format, if there is a value.
  std::optional<std::string> value;
  Lettering lettering;
  Point origin;
  Anchor anchor = kTopLeft;
};

struct Illustration {
  std::size_t picture = 0;  // Among Pictures::files().
};

struct Button {
  Box face;
  std::string text;
  Lettering lettering;
};

struct Verbatim {
  std::vector<std::string> lines;
};

using Look = std::variant<Box, Line, Caption, Illustration, Button, Verbatim>;

struct Object {
  std::string_view kind;
  std::string name;  // Empty if firmware has no need of its id.
  Place place;
  Look look;
  Rect area;  // Of a text without a size, only what it is sure to cover.
  std::string_view variable;
  project::Pin key;
  const project::Page* destination = nullptr;
  Id id = 0;
  Place id_place;
};

struct Screen {
  const project::Page* page = nullptr;
  int id = 0;
  std::vector<Object> objects;  // From back to front.
};

// The passes, in their order. Screens are in the order of Project::pages.
std::vector<Screen> read_screens(const Project& project, const Keys& panel, Pictures& pictures,
                                 Diagnostics& out);
void assign_ids(std::vector<Screen>& screens, const Project& project, LockFile& lock,
                Diagnostics& out);
void check_screen(const Screen& screen, Size size, Diagnostics& out);
// The commands that replace whatever the panel shows.
std::string draw(const Screen& screen, Size size, const Pictures& pictures, Diagnostics& out);

}  // namespace hmic::ea_unitft
