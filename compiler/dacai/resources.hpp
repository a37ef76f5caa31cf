#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <vector>

#include "compiler/output/output_file.hpp"
#include "compiler/project/project.hpp"

namespace hmic::dacai {

// Within the output folder.
inline constexpr std::string_view kProjectFolder = "VisualTFT";

// The pictures and other files that lie beside the pages. Each function returns the path by which
// an attribute names the file, and stores a file once however often it is asked.
class Resources {
 public:
  explicit Resources(const Project& project);

  // A file keeps its path within the project; one from outside goes to `images`.
  std::string copy(const std::filesystem::path& source, const Place& place);
  // The same, but one that VisualTFT might show otherwise than hmic does becomes a PNG.
  std::string copy_picture(const Picture& picture, const Place& place);
  std::string icon_file(const project::IconRun& run, Diagnostics& out);
  bool has_icon_file(const project::IconRun& run) const { return paths_.contains(run.name); }

  const std::vector<OutputFile>& files() const { return files_; }

 private:
  std::filesystem::path place_for(const std::filesystem::path& whole) const;
  std::string add(const std::string& identity, const std::filesystem::path& wish, OutputFile file);

  std::filesystem::path root_;
  std::vector<OutputFile> files_;
  std::map<std::string, std::string> paths_;  // By absolute path, or by the name of an icon run.
};

}  // namespace hmic::dacai
