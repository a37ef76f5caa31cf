#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "assets/picture.hpp"
#include "compiler/project/documents.hpp"
#include "compiler/project/names.hpp"
#include "compiler/source/value.hpp"
#include "fontgen/bitmap_font.hpp"
#include "schema/data_type.hpp"
#include "schema/target.hpp"

// What the source says, by name. No number has been assigned, and nothing here is particular to a
// family of panels.
namespace hmic::project {

template <typename T>
struct Located {
  T value;
  Place place;
};

using Pin = std::optional<Located<int>>;

struct NamedColor : Item {
  Color color;
};

struct Variable : Item {
  DataType data;
  Pin vp;
  Place min_place;
  Place max_place;
  std::optional<Encoding> encoding;
  // A text, or the words of any other type, high word first.
  std::optional<Located<std::variant<std::string, std::vector<std::uint16_t>>>> initial;
  std::optional<std::int64_t> initial_number;
  const Variable* parent = nullptr;  // What it is a view into.
  int word = 0;                      // Where in its parent.
  bool is_system = false;            // It names words of the panel's own.
};

struct Font : Item {
  BitmapFont bitmap;
  Pin slot;
  bool goes_to_panel = true;  // If not, only its faces count, for drawing labels.
};

struct Icon {
  Picture picture;
  Place place;
  bool transparent = false;
};

struct IconRun : Item {
  std::vector<Icon> icons;
  std::vector<std::string> file_names;  // Without their folders. A drawn run has none.
  Pin slot;
  Pin first;
};

struct Sound : Item {
  std::vector<std::int16_t> samples;
  Pin id;
};

struct File : Item {
  std::filesystem::path path;
  std::size_t size = 0;
  Pin slot;
  bool takes_slot = true;
};

// Initial values that belong to no variable.
struct Memory {
  int vp = 0;
  std::vector<std::uint16_t> words;
};

// Which keys a widget takes depends on the target, so the back end reads them.
struct Widget {
  Value keys;  // The key of this value is the widget's kind.
  std::string name;

  std::string_view kind() const { return keys.key(); }
};

struct Page : Item {
  std::string language;     // Empty unless the project has several.
  std::string source_name;  // With a language: the name that all its translations share.
  Pin id;
  std::optional<Keys> keys;  // Always there.
  std::optional<Located<Picture>> background;
  std::optional<Located<Picture>> pressed_picture;
  std::optional<Value> pressed_page;  // A name or a number.
  std::vector<Widget> widgets;
};

}  // namespace hmic::project

namespace hmic {

struct Project {
  std::filesystem::path main_file;
  const Target* target = nullptr;
  Size size;
  std::optional<Value> panel;    // Always there; the back end reads its settings.
  project::Documents documents;  // For the sections that only one back end has.
  const project::Page* start = nullptr;
  bool start_is_named = false;

  project::Names<project::NamedColor> colors{"colour", "colors"};
  project::Names<project::Variable> variables{"variable", "variables"};
  project::Names<project::Font> fonts{"font", "fonts"};
  project::Names<project::IconRun> icons{"icon run", "icons"};
  project::Names<project::Sound> sounds{"sound", "sounds"};
  project::Names<project::File> files{"file", "files"};
  project::Names<project::Page> pages{"page", "pages"};
  project::Names<project::Item> widget_names{"widget", "widgets"};
  std::vector<project::Memory> memory;
  std::vector<std::string> languages;

  // "#rrggbb", a name from `colors` or a CSS name.
  std::optional<Color> read_color(const Value& value) const;
};

}  // namespace hmic
