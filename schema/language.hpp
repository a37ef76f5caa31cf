#pragma once

#include <cstdint>
#include <span>
#include <string_view>

#include "schema/target_set.hpp"

// The keys of the language that are not fields of a record. Key checking, the JSON Schema and the
// reference read these tables.
namespace hmic::language {

inline constexpr int kVersion = 1;

enum class Shape : std::uint8_t {
  integer,
  pin,     // An integer, or a map from target to integer.
  number,  // It may have decimals.
  text,
  texts,  // One, or a list.
  word,   // One of `words`.
  name,
  flag,
  point,
  points,
  size,
  page,  // A name or a number.
  color,
  rules,
  type,
  target,
  initial,  // A number, a text or a list of words.
  bytes_by_offset,
  words_by_address,
  page_runs,       // Pages, each alone or as a map from it to a count.
  slot,            // A pin, or `none`.
  section,         // A map with the keys of `section`.
  named_sections,  // A map from names to those.
  named_colors,
  widgets,
  commands,  // A list of a panel's own commands.
  any,       // The help says which forms it takes.
};

struct Section;

struct Key {
  std::string_view name;
  Shape shape;
  std::string_view help;  // A Markdown sentence.
  bool required = false;
  const Section* section = nullptr;
  std::span<const std::string_view> words;
  TargetSet targets = kEveryTarget;

  constexpr Key only(TargetSet some) const {
    Key key = *this;
    key.targets = some;
    return key;
  }
};

inline constexpr bool kRequired = true;
inline constexpr Key kAllow = {"allow", Shape::rules, "Rules whose findings here are only notes."};

constexpr Key word(std::string_view name, std::span<const std::string_view> words,
                   std::string_view help) {
  return {.name = name, .shape = Shape::word, .help = help, .words = words};
}

constexpr Key named(std::string_view name, const Section& section, std::string_view help) {
  return {.name = name, .shape = Shape::named_sections, .help = help, .section = &section};
}

struct Section {
  std::string_view noun;  // "a font"
  std::span<const Key> keys;
  // A value that is not a map stands for this key alone.
  std::string_view short_for;
};

// A widget that is not one record. It also takes `name` and `allow`.
struct WidgetKind {
  std::string_view name;
  std::string_view summary;
  std::span<const Key> keys;
};

extern const Section kProject;
// A target's settings table has the other keys of `panel`.
extern const Section kPanel;
extern const Section kVariable;
extern const Section kFont;
extern const Section kIconRun;
extern const Section kPicture;
extern const Section kSound;
extern const Section kFile;
extern const Section kPage;
// The keys that a widget has beside its record's fields.
extern const Section kWidget;

}  // namespace hmic::language
