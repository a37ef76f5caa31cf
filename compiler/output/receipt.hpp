#pragma once

#include <filesystem>
#include <map>
#include <span>
#include <string>

#include "compiler/output/output_file.hpp"

namespace hmic {

// The state in which a build left its output folder. With it, the next build can tell that a file
// is right without making it or reading it.
struct Receipt {
  struct Item {
    std::string recipe;
    std::string state;  // A file's stamp, or the digest of a folder's names. Empty if unknown.
  };

  // The caller holds the folder's lock.
  static Receipt take(const std::filesystem::path& folder, std::span<const OutputFile> files);
  void note(const std::filesystem::path& folder, const OutputFile& file);

  // Whether the file was made by the same recipe, and has not been touched since.
  bool vouches_for(const std::filesystem::path& folder, const OutputFile& file) const;
  // Whether no file has been touched, and none has come or gone.
  bool is_intact(const std::filesystem::path& folder) const;

  std::map<std::string, Item> items;  // By name. That of a folder ends with a slash.
};

}  // namespace hmic
