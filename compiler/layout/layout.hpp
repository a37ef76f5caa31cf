#pragma once

#include <filesystem>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <variant>
#include <vector>

#include "assets/picture.hpp"
#include "compiler/diagnostics/place.hpp"
#include "fontgen/bitmap_font.hpp"
#include "schema/data_type.hpp"
#include "schema/record.hpp"
#include "schema/target.hpp"

// All that a panel is given, by number, with where each part came from. A project is lowered to
// this and a built folder is decoded to it; checks and emitters see nothing else.
namespace hmic::layout {

inline constexpr int kNone = -1;

struct PlacedRecord {
  // A field that the source spells out.
  struct Given {
    const Field* field;
    Place place;
    int variable = kNone;  // For an address given by name: an index into Layout::variables.
  };

  Record record;
  Place place;
  std::vector<Given> given;

  // Of the key's value; of the whole record if the key was left out.
  const Place& place_of(std::string_view key) const;
  bool gives(std::string_view key) const;
  int variable_of(std::string_view key = "variable") const;
};

struct Widget : PlacedRecord {
  std::string name;  // May be empty.
  // Widgets that share a PP block by name have the same number here.
  int block = kNone;
  std::optional<Place> block_place;  // The pin or the line of the lock file, else the `auto`.
  int icon_run = kNone;              // An index into Layout::icon_runs, if `icons` names one.
};

struct PlacedPicture {
  Picture picture;
  Place place;
};

struct Page {
  int id = 0;
  std::string name;
  Place place;
  Place id_place;  // The pin or the line of the lock file, else the same as `place`.
  bool generated = false;
  std::optional<PlacedPicture> background;
  std::vector<Widget> touches;
  std::vector<Widget> displays;
  std::string language;     // Empty unless the project has several.
  std::string source_name;  // With a language: the name that all its translations share.
};

struct Variable {
  std::string name;
  Place place;
  Place address_place;  // The pin or the line of the lock file, else the same as `place`.
  Place min_place;
  Place max_place;
  Place initial_place;
  DataType data;
  int vp = 0;
  int owner = 0;  // The index of the variable that it is a view into, or its own.
  std::optional<std::int64_t> initial_number;
  std::optional<std::string> initial_text;  // UTF-8.
  std::optional<Encoding> encoding;         // Every text has one.
  bool is_system = false;                   // It names words of the panel's own.
};

// In an ICL, every picture is a JPEG file. One such library holds the pages, by their ids.
struct IconLibrary {
  std::map<int, PlacedPicture> icons;
};

// The one file that holds all of Layout::sounds, on a panel that keeps them so.
struct SoundLibrary {};

// A file whose content hmic does not make.
struct CarriedFile {
  std::filesystem::path path;
};

// A DWIN OS program, as its file.
struct Program {
  Bytes file;
};

struct FlashFile {
  int slot = 0;
  std::string name;
  std::string extension;  // ".ico"
  Place place;
  Place slot_place;  // The pin or the line of the lock file, else the same as `place`.
  std::size_t size = 0;
  std::variant<CarriedFile, IconLibrary, BitmapFont, SoundLibrary, Program> content;

  Interval slots() const;
};

// A file that goes to the card under its own name, and takes no slot.
struct LooseFile {
  std::string name;
  std::string name_on_card;
  std::filesystem::path path;
  Place place;
};

struct IconRun {
  std::string name;
  Place place;
  Place first_place;
  int slot = 0;
  Interval ids;
  int transparent_icons = 0;
  bool generated = false;
  std::vector<std::string> file_names;
};

struct Sound {
  std::string name;
  Place place;
  Place id_place;
  Interval ids;  // A long sound takes several.
  std::vector<std::int16_t> samples;
};

struct Settings : PlacedRecord {
  std::vector<bool> written;  // For each byte of the record: whether the file has it.
  // What a built folder's file had that would erase, lock or rename, or that nothing explains.
  std::vector<std::string> left_out;

  // For a CFG file, `written` is true up to the file's length, which may pass the record's.
  std::size_t cfg_length() const;
  // It is never cut before a byte that is set.
  void set_cfg_length(std::size_t length);
};

// The next touch records of a page.
struct TouchRun {
  int page = 0;
  std::optional<int> records;  // All that are left, if there is no count.
};

}  // namespace hmic::layout

namespace hmic {

struct Layout {
  const Target* target = nullptr;
  // In a project, sharing is said by name. In a built folder, intent is unknown.
  bool from_project = true;
  Place place;  // For findings about the whole.
  Size size;
  int start_page = 0;
  Place start_place;  // Null unless the project names its start page.
  int widgets_per_page = 64;
  int baud = 0;                        // As asked for; 0 if unknown.
  const FlashOption* flash = nullptr;  // Null unless the project says.
  std::optional<layout::Settings> settings;

  std::vector<layout::Page> pages;            // By ascending id.
  std::vector<layout::TouchRun> touch_order;  // What comes first; the rest follow by page.
  std::optional<int> last_page;               // That 14.bin has room for, if not the highest.
  std::set<int> omitted_tables;  // Of the slots 13, 14 and 22, those that have no file.
  std::vector<std::string> languages;
  std::vector<layout::Variable> variables;
  Bytes initial_values;                  // The content of 22.bin.
  std::vector<layout::FlashFile> files;  // Fonts, libraries and the rest, by ascending slot.
  std::vector<layout::LooseFile> loose_files;
  std::vector<layout::IconRun> icon_runs;
  std::vector<layout::Sound> sounds;
  std::vector<layout::Widget> modbus_commands;
  // Where the panel is to look for its page library and its sound file, if it keeps them in slots.
  // Neither need be among `files`: the panel may have it already.
  std::optional<int> page_slot;
  std::optional<int> sound_slot;

  const RecordPanel& panel() const { return target->records(); }
  const layout::Page* find_page(int id) const;
  const layout::FlashFile* find_file(int slot) const;
  const Picture* find_icon(int slot, int id) const;
  bool has_initial_values() const;
};

}  // namespace hmic
