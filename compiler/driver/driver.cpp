#include "compiler/driver/driver.hpp"

#include <utility>

#include "compiler/card/image_check.hpp"
#include "compiler/checks/checks.hpp"
#include "compiler/driver/passes.hpp"
#include "compiler/folder/card_image.hpp"
#include "compiler/folder/read_folder.hpp"
#include "compiler/layout/lower.hpp"
#include "compiler/output/output_folder.hpp"
#include "support/spelling.hpp"
#include "support/temporary_folder.hpp"

namespace hmic {
namespace {

// Every file is made too, since a picture that is damaged past its header shows only then.
Product compile(Source& source, Compilation& compilation) {
  Product product = run_back_end(source, compilation);
  add_interface_files(product.interface, product.files, compilation.diagnostics);
  try_making(product.files, compilation.workers, compilation.diagnostics);
  return product;
}

void report_folder_options(const InputOptions& options, Diagnostics& out) {
  if (!options.size && !options.widgets_per_page) return;
  out.report(Rule::unused, {}, "'--{}' is for built folders, and '{}' is a project",
             options.size ? "size" : "widgets-per-page", options.path.generic_string())
      .help("set 'panel.{}' in the project", options.size ? "size" : "widgets_per_page");
}

const project::Page* find_page(const Project& project, const std::optional<std::string>& name,
                               Diagnostics& out) {
  if (!name) return project.start;
  const project::Page* page = project.pages.find(*name);
  if (page == nullptr) {
    out.report(Rule::unknown_name, {}, "there is no page '{}'", *name)
        .help("{}", suggest(*name, project.pages.names()));
  }
  return page;
}

void report_card_panel(const Place& place, std::string_view what, Diagnostics& out) {
  out.report(Rule::unsupported, place, "'send' is for panels that take commands, and {}", what)
      .help("copy the folder that 'hmic build' writes to an SD card");
}

void check_card_image(InputOptions options, Compilation& compilation) {
  const TemporaryFolder unpacked;
  const std::filesystem::path image = std::exchange(options.path, unpacked.path());
  if (unpack_card_image(image, unpacked.path(), compilation))
    check_built_folder(options, compilation);
  compilation.files.show_folder_as(unpacked.path(), image);
}

}  // namespace

std::optional<Layout> read_input(const InputOptions& options, Compilation& compilation) {
  if (is_built_folder(options.path)) {
    return read_folder(options.path, options.for_folder(), compilation);
  }
  std::optional<Source> source = read_source(options, compilation);
  if (!source) return std::nullopt;
  const Project& project = source->project;
  if (project.target->records != nullptr) return lower(project, source->lock, compilation);
  compilation.diagnostics
      .report(Rule::unsupported, project.panel->key_place(),
              "this command reads records, and {} has none", project.target->name)
      .help("use 'hmic build', and look at the files that it writes");
  return std::nullopt;
}

void check_project(const ProjectOptions& options, Compilation& compilation) {
  if (std::optional<Source> source = read_source(options, compilation))
    compile(*source, compilation);
}

void with_product(const InputOptions& options, Compilation& compilation,
                  const std::function<void(const Project&, const Product&)>& use) {
  Diagnostics& out = compilation.diagnostics;
  report_folder_options(options, out);
  std::optional<Source> source = read_source(options, compilation);
  if (!source) return;
  const Product product = compile(*source, compilation);
  if (!out.has_errors()) use(source->project, product);
}

std::optional<Layout> check_built_folder(const InputOptions& options, Compilation& compilation) {
  std::optional<Layout> layout = read_folder(options.path, options.for_folder(), compilation);
  if (!layout) return std::nullopt;
  run_checks(*layout, compilation.diagnostics);
  check_page_pictures(*layout, compilation);
  return layout;
}

void check_input(const InputOptions& options, Compilation& compilation) {
  if (card::is_image(options.path)) {
    check_card_image(options, compilation);
  } else if (is_built_folder(options.path)) {
    check_built_folder(options, compilation);
  } else {
    report_folder_options(options, compilation.diagnostics);
    check_project(options, compilation);
  }
}

std::optional<serial::Delivery> compile_page(const ProjectOptions& options,
                                             const std::optional<std::string>& name,
                                             Compilation& compilation) {
  Diagnostics& out = compilation.diagnostics;
  if (is_built_folder(options.path)) {
    report_card_panel({}, fmt::format("'{}' is for a card", options.path.generic_string()), out);
    return std::nullopt;
  }
  std::optional<Source> source = read_source(options, compilation);
  if (!source) return std::nullopt;
  const Project& project = source->project;
  if ((project.target->id & kCommandTargets) == 0) {
    report_card_panel(project.panel->key_place(),
                      fmt::format("{} loads files from a card", project.target->name), out);
    return std::nullopt;
  }
  const project::Page* page = find_page(project, name, out);
  const Product product = compile(*source, compilation);
  if (page == nullptr || out.has_errors()) return std::nullopt;
  Bytes stream = product.page_stream(*page);
  if (out.has_errors()) return std::nullopt;  // It may warn, and warnings may be errors.
  return serial::Delivery{fmt::format("page '{}'", page->name), std::move(stream),
                          serial::protocol_of(project.target->id), product.serial};
}

}  // namespace hmic
