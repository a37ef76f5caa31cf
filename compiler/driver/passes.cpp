#include "compiler/driver/passes.hpp"

#include <utility>

#include "compiler/drawing/draw_project.hpp"
#include "compiler/driver/back_ends.hpp"
#include "compiler/driver/packed_input.hpp"
#include "compiler/interface/languages.hpp"
#include "compiler/project/project_folder.hpp"
#include "compiler/project/resolve.hpp"

namespace hmic {

namespace fs = std::filesystem;

std::optional<Source> read_source(const ProjectOptions& options, Compilation& compilation) {
  if (report_packed_input(options.path, compilation.diagnostics)) return std::nullopt;
  const std::optional<fs::path> main_file = find_project(options.path, compilation.diagnostics);
  if (!main_file) return std::nullopt;

  std::optional<Project> project;
  const bool is_within_limits = compilation.diagnostics.run_within_limits([&] {
    if (std::optional<Project> read = read_project(*main_file, options.target, compilation))
      project.emplace(std::move(*read));
    if (project && project->target->records != nullptr)
      drawing::draw_project(*project, compilation);
  });
  if (!is_within_limits || !project) return std::nullopt;

  LockFile lock = LockFile::read(main_file->parent_path() / kLockFileName, compilation);
  return Source{std::move(*project), std::move(lock)};
}

Product run_back_end(Source& source, Compilation& compilation) {
  Product product = back_end_for(*source.project.target)(source.project, source.lock, compilation);
  product.interface = with_languages(std::move(product.interface), source.project);
  return product;
}

}  // namespace hmic
