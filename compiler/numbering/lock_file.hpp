#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "compiler/compilation.hpp"
#include "support/interval.hpp"

namespace hmic {

// hmic.lock: the numbers that have been handed out, so that they never move under firmware that has
// shipped. It has a section for each target and a sorted line for each name, to merge well.
class LockFile {
 public:
  struct Entry {
    Interval numbers;
    Place place;
  };
  using Entries = std::map<std::string, Entry, std::less<>>;

  // An absent file is an empty lock.
  static LockFile read(const std::filesystem::path& path, Compilation& compilation);

  const std::filesystem::path& path() const { return path_; }
  // `kind` is the first word of a line: "page", "variable".
  Entries& entries(std::string_view target, std::string_view kind);

  static std::string format_number(std::string_view kind, int number);

  std::string text() const;
  // Whether any number differs from what was read.
  bool changed() const { return !changes().empty(); }
  // If it has changed. Throws FileError.
  void save() const;
  // For `--locked`.
  void report_changes(Diagnostics& out) const;

 private:
  using Section = std::map<std::string, Entries, std::less<>>;
  using Sections = std::map<std::string, Section, std::less<>>;
  struct Change {
    std::string line;
    Place place;
  };

  void parse(Diagnostics& out);
  std::vector<Change> changes() const;

  std::filesystem::path path_;
  const SourceFile* file_ = nullptr;
  Sections sections_;
  Sections as_read_;
};

}  // namespace hmic
