#pragma once

#include <cstdint>
#include <deque>
#include <filesystem>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "schema/rules.hpp"

namespace hmic {

struct SourceFile;
struct Expansion;

// Where something was said: in a line of YAML, or in the bytes of a compiled file.
struct Place {
  const SourceFile* file = nullptr;
  std::uint32_t offset = 0;
  std::uint32_t length = 0;
  RuleSet allowed;  // The `allow` lists of the item and page that it belongs to.
  const Expansion* expansion = nullptr;  // If it was copied out of a component or a template.

  Place allowing(RuleSet rules) const {
    Place place = *this;
    place.allowed |= rules;
    return place;
  }
};

// One use of a component or a template. A NodeArena keeps it.
struct Expansion {
  Place use;
  std::string_view name;
};

struct SourceFile {
  std::filesystem::path path;              // As the user would type it from the current folder.
  std::string text;                        // UTF-8 with LF line ends; empty for a binary file.
  std::vector<std::uint32_t> line_starts;  // Empty for a binary file.
  // Running totals at even steps through the text, to find a column without reading its line.
  std::vector<int> character_counts;
  // A binary file has these in place of lines: "page 3, record 5" by offset.
  std::map<std::uint32_t, std::string> labels;

  Place place(std::size_t offset = 0, std::size_t length = 0) const {
    return {this, static_cast<std::uint32_t>(offset), static_cast<std::uint32_t>(length)};
  }
};

// A place as people read it. Lines and columns count from 1, in characters; 0 means none.
struct Position {
  std::string file;
  int line = 0;
  int column = 0;
  int end_column = 0;  // The first past the place, on the same line.
  std::string_view line_text;
  std::size_t offset_in_line = 0;  // In bytes.
  std::string_view label;
};

Position locate(const Place& place);

// Owns the files that places point into.
class SourceFiles {
 public:
  SourceFile& add_text(std::filesystem::path path, std::string text);
  SourceFile& add_binary(std::filesystem::path path);
  // For files that were unpacked into a folder of which the user knows nothing.
  void show_folder_as(const std::filesystem::path& folder, const std::filesystem::path& shown);

 private:
  std::deque<SourceFile> files_;
};

}  // namespace hmic
