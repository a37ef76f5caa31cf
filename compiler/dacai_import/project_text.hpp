#pragma once

#include <filesystem>
#include <map>
#include <set>
#include <string>

#include "compiler/dacai/screens.hpp"
#include "support/geometry.hpp"

namespace hmic::dacai {

// A VisualTFT project as hmic's sources. Paths are relative to the new project's folder.
struct ProjectText {
  std::map<std::string, std::string> yaml;
  std::map<std::string, std::filesystem::path> copies;  // What each is a copy of.
  std::set<std::string> absent;                         // Files that attributes name.
};

// `folder` holds the project's files.
ProjectText write_project_text(const Screens& screens, Size size,
                               const std::filesystem::path& folder);

}  // namespace hmic::dacai
