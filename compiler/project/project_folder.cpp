#include "compiler/project/project_folder.hpp"

#include <system_error>

#include "support/encoding.hpp"
#include "support/files.hpp"
#include "support/spelling.hpp"

namespace hmic {

namespace fs = std::filesystem;

std::optional<fs::path> find_project(const fs::path& path, Diagnostics& out) {
  if (!fs::is_directory(status_of(path))) return path;
  const fs::path main_file = path == "." ? kProjectFileName : path / kProjectFileName;
  std::error_code ignored;  // Reading the file reports it.
  if (fs::exists(status_of(main_file)) ||
      fs::symlink_status(main_file, ignored).type() != fs::file_type::not_found) {
    return main_file;
  }
  Diagnostic& finding =
      out.report(Rule::missing_file, {}, "there is no {} in '{}'", kProjectFileName,
                 path.generic_string())
          .help("name the project's folder or its YAML file, or start one with 'hmic init DIR'");
  for (const std::string& name : names_in(path)) {
    if (to_lower(name).starts_with("hmic.y"))
      finding.help("rename '{}' to {}", name, kProjectFileName);
  }
  return std::nullopt;
}

std::string how_to_compile(const fs::path& folder) {
  std::string word = folder.generic_string();
  if (word.find_first_of(" \t\"'\\$`&|;<>()*?[]{}#!~") != std::string::npos) {
    std::string quoted;
    for (const char c : word) quoted += c == '\'' ? std::string("'\\''") : std::string(1, c);
    word = fmt::format("'{}'", quoted);
  }
  return fmt::format("Compile it with: hmic build {}\n", word);
}

bool is_built_file(const fs::path& path) {
  const std::string extension = to_lower(path.extension().string());
  std::error_code ignored;
  if (extension == ".yaml" || extension == ".yml" || !is_regular_file(path, ignored)) return false;
  try {
    const Bytes file = read_file(path);
    return as_text(file).find("hmic:") == std::string_view::npos || !is_utf8(as_text(file));
  } catch (const InputError&) {
    return false;  // Reading it as a project reports it.
  }
}

}  // namespace hmic
