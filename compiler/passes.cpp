#include "compiler/passes.hpp"

#include <system_error>
#include <utility>

#include "compiler/drawing/draw_project.hpp"
#include "compiler/interface/languages.hpp"
#include "compiler/project/resolve.hpp"
#include "support/files.hpp"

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
  out.report(Rule::missing_file, {}, "there is no {} in '{}'", kProjectFileName,
             path.generic_string())
      .help("name the project's folder or its YAML file, or start one with 'hmic init DIR'");
  return std::nullopt;
}

std::optional<Source> read_source(const ProjectOptions& options, Compilation& compilation) {
  const std::optional<fs::path> main_file = find_project(options.path, compilation.diagnostics);
  if (!main_file) return std::nullopt;

  std::optional<Project> project = read_project(*main_file, options.target, compilation);
  if (!project) return std::nullopt;
  if (project->target->records != nullptr) drawing::draw_project(*project, compilation);

  LockFile lock = LockFile::read(main_file->parent_path() / "hmic.lock", compilation);
  return Source{std::move(*project), std::move(lock)};
}

Product run_back_end(Source& source, Compilation& compilation) {
  Product product = back_end_for(*source.project.target)(source.project, source.lock, compilation);
  product.interface = with_languages(std::move(product.interface), source.project);
  return product;
}

}  // namespace hmic
