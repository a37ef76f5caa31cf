#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "compiler/diagnostics/diagnostics.hpp"
#include "compiler/output/output_file.hpp"
#include "schema/data_type.hpp"
#include "support/geometry.hpp"
#include "support/interval.hpp"

// What firmware needs to know of a build. A back end fills in what its panels have; hmi.h and
// hmi.json are both written from this, so they cannot disagree.
namespace hmic::firmware {

struct Named {
  std::string name;
  Place place;
};

struct Panel {
  std::string_view target;
  Size size;
  std::optional<int> baud;
  std::optional<int> frame_header;
  std::optional<bool> crc;
  std::optional<bool> auto_send;
};

// Its name may be empty.
struct Touch : Named {
  std::string_view kind;
  std::string variable;  // Empty unless it is given by name.
  std::optional<int> vp;
  std::optional<Rect> area;
  std::optional<int> soft_key;
  std::optional<int> value;  // What a press stores.
  std::optional<int> key;
  std::optional<int> next_page;
  std::optional<bool> auto_send;
};

struct BlockField {
  std::string key;
  int address = 0;
  std::string remark;  // "low byte"
};

struct Display : Named {
  std::string_view kind;
  std::optional<Interval> block;  // Where the host can change its fields.
  std::vector<BlockField> fields;
};

struct Page : Named {
  int id = 0;
  std::vector<Touch> touches;     // All, in the panel's order.
  std::vector<Display> displays;  // Those with a name.
  std::string language;           // Empty unless the project has several.
  std::string source_name;        // With a language: its name in the first.

  // Its named widgets are those of the page in the first language.
  bool is_translation() const { return !language.empty() && name != source_name; }
};

struct Variable : Named {
  int vp = 0;
  DataType data;
  std::string owner;     // What it is a view into, or empty.
  std::string encoding;  // Of a text.

  // What a 1 in the user's units is stored as.
  std::int64_t scale() const;
  bool is_part_of_word() const { return data.type == Type::u8 || data.type == Type::bit; }
  std::string_view byte() const { return data.shift == 0 ? "low" : "high"; }
};

struct IconRun : Named {
  int slot = 0;
  Interval ids;
  std::vector<std::string> file_names;
};

struct Font : Named {
  int slot = 0;
  std::optional<Size> cell;
  std::string encoding;
};

struct Sound : Named {
  Interval ids;
};

struct CarriedFile : Named {
  int slot = 0;
};

struct Number : Named {
  int value = 0;
  std::string remark;  // Never the user's free text.
};

// Numbers that only one family of panels has. With the key "pictures" and the prefix "PICTURE",
// `logo` gives HMI_PICTURE_LOGO and `"pictures": {"logo": {"id": 6}}`.
struct NumberGroup {
  std::string_view key;
  std::string_view prefix;
  std::string_view heading;
  std::vector<Number> numbers;
};

}  // namespace hmic::firmware

namespace hmic {

inline constexpr std::string_view kHeaderName = "hmi.h";

struct Interface {
  firmware::Panel panel;
  std::vector<firmware::Page> pages;
  std::vector<firmware::Variable> variables;
  std::vector<firmware::IconRun> icons;
  std::vector<firmware::Font> fonts;
  std::vector<firmware::Sound> sounds;
  std::vector<firmware::CarriedFile> carried_files;
  std::vector<firmware::NumberGroup> number_groups;
  std::vector<std::string> languages;
};

// Appends hmi.h, and hmi.json, which lists all of `files`. Reports names that give one macro.
void add_interface_files(const Interface& described, std::vector<OutputFile>& files,
                         Diagnostics& out);

}  // namespace hmic
