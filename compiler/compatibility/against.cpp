// Two builds are compared by name if both have an hmi.json, and otherwise record by record.
#include "compiler/compatibility/against.hpp"

#include <algorithm>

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

constexpr std::string_view kWhatOldIs =
    "give '--against' the hmi.json or the DWIN_SET of the build that has shipped";

// What is known of one build. It points into a Compilation.
struct Release {
  bool is_known() const { return names || records; }
  std::string_view target() const {
    return names ? names->panel.at("target") : records->target->name;
  }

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

bool is_project(const fs::path& path) {
  const std::string extension = to_lower(path.extension().string());
  return extension == ".yaml" || extension == ".yml" || is_file(path / kProjectFileName);
}

std::shared_ptr<const Layout> read_old_records(const InputOptions& old, Compilation& quiet) {
  std::optional<Layout> layout = read_folder(old.path, old.for_folder(/*importing=*/true), quiet);
  if (!layout || quiet.diagnostics.has_errors()) return nullptr;
  return std::make_shared<Layout>(std::move(*layout));
}

// What is wrong with the old build is no longer of interest, unless it cannot be read.
Release read_old(const InputOptions& old, Compilation& quiet, Compilation& compilation) {
  Diagnostics& out = compilation.diagnostics;
  const std::string name = old.path.generic_string();
  if (!fs::exists(status_of(old.path))) {
    out.report(Rule::missing_file, {}, "cannot compare with '{}': it does not exist", name)
        .help("{}", kWhatOldIs);
    return {};
  }
  Release release;
  const std::optional<fs::path> manifest = find_manifest(old.path);
  if (manifest) release.names = read_manifest_file(*manifest, compilation);
  if (is_built_folder(old.path)) {
    release.records = read_old_records(old, quiet);
  } else if (!manifest && is_project(old.path)) {
    release = read_project_release({{old.path, old.target}}, quiet);
  }
  if (manifest) return release.names ? release : Release();
  if (release.is_known()) return release;

  const std::vector<Diagnostic> findings = quiet.diagnostics.findings();
  const auto error = std::ranges::find(findings, Severity::error, &Diagnostic::severity);
  if (error == findings.end()) {
    out.report(Rule::bad_file, {},
               "cannot compare with '{}': it is no hmi.json, built folder or project", name)
        .help("{}", kWhatOldIs);
  } else {
    out.report(Rule::bad_file, {}, "cannot compare with '{}': {}", name, error->message)
        .help("run 'hmic check' on it to see where");
  }
  return {};
}

// Nothing in a folder tells DGUS I from Mini DGUS, and only its settings surely tell T5L from
// T5UID1.
bool may_be_for(const Release& release, std::string_view target) {
  const auto both_among = [&](std::string_view one, std::string_view other) {
    return (release.target() == one && target == other) ||
           (release.target() == other && target == one);
  };
  if (release.target() == target) return true;
  if (release.names) return false;
  return both_among("dgus1", "dgus-mini") ||
         (!release.records->settings && both_among("t5l", "t5uid1"));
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
  const Release before = read_old(old_input, quiet, compilation);
  if (!before.is_known() || !now.is_known()) return;

  if (!may_be_for(before, now.target()) && !may_be_for(now, before.target())) {
    // Nearly everything else differs too, and says no more.
    out.report(Rule::breaking_change, now.names ? now.names->place : now.records->place,
               "the panel's target was {}, and is now {}", before.target(), now.target())
        .help("compare with a build for {}; {}", now.target(), compatibility::kOrShipTogether);
  } else if (before.names && now.names) {
    compatibility::report_named_changes(*before.names, *now.names, out);
  } else if (before.records && now.records) {
    compatibility::report_record_changes(*before.records, *now.records, out);
  } else {
    out.report(Rule::unsupported, {},
               "'{}' has no hmi.json, and '{}' has no DWIN_SET that can be read",
               (now.names ? old : input.path).generic_string(),
               (now.names ? input.path : old).generic_string())
        .help("compare two builds that both have an hmi.json, or both a DWIN_SET");
  }
}

}  // namespace hmic
