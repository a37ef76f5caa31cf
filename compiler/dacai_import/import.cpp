#include "compiler/dacai_import/import.hpp"

#include <algorithm>
#include <system_error>

#include "compiler/dacai/elements.hpp"
#include "compiler/dacai/project_files.hpp"
#include "compiler/dacai_import/project_text.hpp"
#include "compiler/driver/driver.hpp"
#include "compiler/output/fresh_folder.hpp"
#include "compiler/project/project_folder.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/spelling.hpp"

namespace hmic::dacai {
namespace {

namespace fs = std::filesystem;

std::vector<fs::path> project_files(const fs::path& path) {
  std::error_code absent;
  const auto is_project_file = [&](const fs::path& file) {
    return to_lower(file.extension().string()) == ".tftprj" && fs::is_regular_file(file, absent);
  };
  if (is_project_file(path)) return {path.has_parent_path() ? path : "." / path};
  std::vector<fs::path> files;
  for (const fs::directory_entry& entry : fs::directory_iterator(path, absent)) {
    if (is_project_file(entry.path())) files.push_back(entry.path());
  }
  std::ranges::sort(files);
  return files;
}

std::ptrdiff_t count_items_within(const Screens& screens, Size size) {
  const auto is_within = [&](const Item& item) {
    return Rect::of({}, size).contains(area_of(item));
  };
  std::ptrdiff_t count = 0;
  for (const Screen& screen : screens.screens)
    count += std::ranges::count_if(screen.items, is_within);
  return count;
}

// Older page files give no size, and a page keeps the one it had before the screen was turned.
std::optional<Size> stated_size(const Screens& screens) {
  std::vector<Size> sizes;
  for (const Screen& screen : screens.screens) {
    const Size size = {screen.attributes.number("width"), screen.attributes.number("height")};
    if (size.width > 0 && size.height > 0 && std::ranges::count(sizes, size) == 0)
      sizes.push_back(size);
  }
  if (!sizes.empty())
    return std::ranges::max(sizes, {},
                            [&](Size size) { return count_items_within(screens, size); });
  const auto model =
      std::ranges::find(known_models(), screens.settings.number("DeviceType"), &Model::code);
  if (model == known_models().end()) return std::nullopt;
  const bool is_turned = screens.settings.number("DeviceScreenRvs") % 2 != 0;
  return is_turned ? Size{model->size.height, model->size.width} : model->size;
}

// The smallest known screen that holds every item, upright or turned.
Size guess_size(const Screens& screens, Diagnostics& out) {
  Size extent = {1, 1};
  for (const Screen& screen : screens.screens) {
    for (const Item& item : screen.items) {
      const Rect area = area_of(item);
      extent = {std::max(extent.width, area.right()), std::max(extent.height, area.bottom())};
    }
  }
  std::optional<Size> best;
  for (const Model& model : known_models()) {
    for (const Size size : {model.size, Size{model.size.height, model.size.width}}) {
      if (size.width < extent.width || size.height < extent.height) continue;
      if (!best || size.width * size.height < best->width * best->height) best = size;
    }
  }
  const Size size = best.value_or(extent);
  out.report(Rule::guessed, {}, "the project does not tell its size, so {}x{} is assumed",
             size.width, size.height)
      .help("if that is wrong, import it again with --size");
  return size;
}

void check_draft(const fs::path& draft, Diagnostics& out) {
  Compilation trial;
  check_project({draft}, trial);
  for (const Diagnostic& finding : trial.diagnostics.findings()) {
    if (finding.severity != Severity::error) continue;
    out.report(finding.rule, {}, "the project would not build: {}", finding.message)
        .note({}, "in this line: {}", locate(finding.place).line_text)
        .help("correct it in VisualTFT, and import it again")
        .fatal();
  }
}

std::string summarize(const Screens& screens, Size size, const fs::path& project) {
  long long items = 0;
  for (const Screen& screen : screens.screens) items += std::ssize(screen.items);
  return fmt::format("Imported {} for dacai, {}x{}\n{}, {}\n{}",
                     (project / kProjectFileName).generic_string(), size.width, size.height,
                     count_of(std::ssize(screens.screens), "page"), count_of(items, "widget"),
                     how_to_compile(project));
}

}  // namespace

bool is_visual_tft_project(const fs::path& path) { return !project_files(path).empty(); }

std::optional<std::string> import_project(const ImportOptions& options, Compilation& compilation) {
  Diagnostics& out = compilation.diagnostics;
  const std::vector<fs::path> found = project_files(options.folder);
  if (found.size() != 1) {
    out.report(Rule::folder_layout, {}, "'{}' holds {}", options.folder.generic_string(),
               count_of(std::ssize(found), "VisualTFT project"))
        .help("name the .tftprj file to import")
        .fatal();
    return std::nullopt;
  }
  const std::optional<Screens> screens = read_project_files(found.front(), compilation);
  if (!screens) return std::nullopt;
  const std::optional<Size> known =
      options.reading.size ? options.reading.size : stated_size(*screens);
  const Size size = known ? *known : guess_size(*screens, out);

  const ProjectText text = write_project_text(*screens, size, found.front().parent_path());
  if (!text.absent.empty()) {
    out.report(Rule::missing_icon, {}, "the folder lacks {} that the project names, such as '{}'",
               count_of(std::ssize(text.absent), "file"), *text.absent.begin())
        .help("their paths are kept under 'attributes'; put them beside the built project")
        .at_most(Severity::warning);
  }
  try {
    FreshFolder folder(options.output, options.force);
    for (const auto& [path, source] : text.copies) folder.write(path, read_file(source));
    for (const auto& [path, yaml] : text.yaml) folder.write(path, as_bytes(yaml));
    check_draft(folder.draft(), out);
    if (out.has_errors()) return std::nullopt;
    folder.write_unless_present(".gitignore", as_bytes(kProjectGitIgnore));
    folder.commit();
    return summarize(*screens, size, options.output);
  } catch (const InputError& error) {
    out.report(Rule::write_failed, {}, error);
    return std::nullopt;
  }
}

}  // namespace hmic::dacai
