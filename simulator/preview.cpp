#include "simulator/preview.hpp"

#include <system_error>

#include "compiler/back_end.hpp"
#include "compiler/folder/read_folder.hpp"
#include "compiler/project/project_folder.hpp"
#include "simulator/plug_preview.hpp"
#include "simulator/record_preview.hpp"

namespace hmic::sim {
namespace {

namespace fs = std::filesystem;

std::optional<Gallery> preview_folder(const PreviewOptions& options, Compilation& compilation) {
  const std::optional<Layout> layout = read_folder_to_show(options.input, compilation);
  if (!layout) return std::nullopt;
  return preview_records(*layout, options.values, compilation);
}

std::optional<Gallery> preview_product(const Project& project, const Product& product,
                                       const PreviewOptions& options, Compilation& compilation) {
  if (product.layout) return preview_records(*product.layout, options.values, compilation);
  Diagnostics& out = compilation.diagnostics;
  if (!product.plug_program) {
    out.report(Rule::unsupported, project.panel->key_place(), "hmic cannot draw the pages of {}",
               project.target->name)
        .help("look at them on a panel, with 'hmic send'");
  } else if (!options.values.empty()) {
    out.report(Rule::unsupported, {}, "'--set' is for panels that hold variables, and {} has none",
               project.target->name)
        .help("change 'initial' in the project");
  } else {
    return preview_plug(project, product, compilation.workers);
  }
  return std::nullopt;
}

}  // namespace

std::optional<Layout> read_folder_to_show(const InputOptions& input, Compilation& compilation) {
  compilation.diagnostics.mute(Rule::dangerous_file);
  compilation.diagnostics.mute(Rule::stray_file);
  return read_folder(input.path,
                     {input.target, input.size, input.widgets_per_page, /*importing=*/true},
                     compilation);
}

std::string title_of(const fs::path& input) {
  std::error_code ignored;
  fs::path path = fs::weakly_canonical(fs::absolute(input, ignored), ignored);
  if (!path.has_filename()) path = path.parent_path();
  if (path.filename() == kProjectFileName || path.filename() == "DWIN_SET")
    path = path.parent_path();
  return path.filename().string();
}

std::optional<Gallery> make_preview(const PreviewOptions& options, Compilation& compilation) {
  std::optional<Gallery> gallery;
  if (is_built_folder(options.input.path)) {
    gallery = preview_folder(options, compilation);
  } else {
    with_product(options.input, compilation, [&](const Project& project, const Product& product) {
      gallery = preview_product(project, product, options, compilation);
    });
  }
  if (gallery) gallery->title = title_of(options.input.path);
  return gallery;
}

}  // namespace hmic::sim
