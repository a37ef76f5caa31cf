// Two builds are compared by name if both have an hmi.json, and otherwise record by record.
#include "compiler/compatibility/against.hpp"

#include "compiler/back_end.hpp"
#include "compiler/card/image_check.hpp"
#include "compiler/compatibility/named_changes.hpp"
#include "compiler/compatibility/record_changes.hpp"
#include "compiler/output/inventory.hpp"
#include "compiler/project/project_folder.hpp"
#include "compiler/source/text_file.hpp"
#include "support/files.hpp"
#include "support/spelling.hpp"

namespace hmic {
namespace {

namespace fs = std::filesystem;
using compatibility::Description;

// What is known of one build. It points into a Compilation.
struct Release {
  std::optional<Description> names;
  std::shared_ptr<const Layout> records;
};

bool is_file(const fs::path& path) { return fs::is_regular_file(status_of(path)); }

// The path itself, the file in it, or the one beside a DWIN_SET that it lists.
std::optional<fs::path> find_manifest(const fs::path& path) {
  if (!fs::is_directory(status_of(path))) {
    return to_lower(path.extension().string()) == ".json" ? std::optional(path) : std::nullopt;
  }
  if (is_file(path / kProjectFileName)) return std::nullopt;
  if (is_file(path / kManifestName)) return path / kManifestName;
  const fs::path real = real_path_of(path);
  if (FileTree(read_manifest(real.parent_path())).has_folder(real.filename().string()))
    return real.parent_path() / kManifestName;
  return std::nullopt;
}

std::optional<Description> read_manifest_file(const fs::path& path, Compilation& compilation) {
  const SourceFile* file = read_text_file(path, {}, compilation.files, compilation.diagnostics);
  if (file == nullptr) return std::nullopt;
  const Place place = compilation.files.add_binary(path).place();
  try {
    return compatibility::read_description(file->text, place);
  } catch (const InputError& error) {
    compilation.diagnostics.report(Rule::bad_file, place, error);
    return std::nullopt;
  }
}

Release read_project_release(const InputOptions& input, Compilation& compilation) {
  Release release;
  with_product(input, compilation, [&](const Project& project, const Product& product) {
    release = {compatibility::describe(product.interface, project.panel->key_place()),
               product.layout};
  });
  return release;
}

Release read_new(const InputOptions& input, Compilation& compilation) {
  if (!is_built_folder(input.path)) return read_project_release(input, compilation);
  Release release;
  if (std::optional<Layout> layout = check_built_folder(input, compilation))
    release.records = std::make_shared<Layout>(std::move(*layout));
  if (const std::optional<fs::path> manifest = find_manifest(input.path))
    release.names = read_manifest_file(*manifest, compilation);
  return release;
}

// What is wrong with the old build is no longer of interest, unless it cannot be read.
Release read_old(const InputOptions& old, bool needs_records, Compilation& quiet,
                 Compilation& compilation) {
  Release release;
  const std::optional<fs::path> manifest = find_manifest(old.path);
  if (manifest) release.names = read_manifest_file(*manifest, compilation);
  if (manifest && (!needs_records || !is_built_folder(old.path))) return release;

  if (!is_built_folder(old.path)) {
    release = read_project_release({{old.path, old.target}}, quiet);
  } else if (auto layout = read_folder(old.path, old.for_folder(/*importing=*/true), quiet)) {
    release.records = std::make_shared<Layout>(std::move(*layout));
  }
  for (const Diagnostic& finding : quiet.diagnostics.findings()) {
    if (finding.severity != Severity::error) continue;
    compilation.diagnostics
        .report(Rule::bad_file, {}, "cannot compare with '{}': {}", old.path.generic_string(),
                finding.message)
        .help("give '--against' the hmi.json or the DWIN_SET of the build that has shipped");
    return {};
  }
  return release;
}

}  // namespace

void check_against(const InputOptions& input, const fs::path& old, Compilation& compilation) {
  Diagnostics& out = compilation.diagnostics;
  if (card::is_image(input.path) || card::is_image(old)) {
    out.report(Rule::unsupported, {}, "'--against' does not compare the images of cards")
        .help("name the project or the built folder that the image was made from");
    return;
  }
  const Release now = read_new(input, compilation);
  InputOptions old_input = input;
  old_input.path = old;
  Compilation quiet;
  const Release before = read_old(old_input, !now.names, quiet, compilation);

  if (before.names && now.names) {
    compatibility::report_named_changes(*before.names, *now.names, out);
  } else if (before.records && now.records) {
    compatibility::report_record_changes(*before.records, *now.records, out);
  } else if (!out.has_errors()) {
    out.report(Rule::unsupported, {}, "'{}' has no hmi.json, and '{}' has no DWIN_SET",
               (now.names ? old : input.path).generic_string(),
               (now.names ? input.path : old).generic_string())
        .help("compare two of a kind");
  }
}

}  // namespace hmic
