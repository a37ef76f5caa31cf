#include "compiler/import/import.hpp"

#include <algorithm>
#include <set>
#include <system_error>

#include "compiler/checks/checks.hpp"
#include "compiler/checks/record_uses.hpp"
#include "compiler/driver/driver.hpp"
#include "compiler/dwin/record_files.hpp"
#include "compiler/import/asset_files.hpp"
#include "compiler/import/project_sources.hpp"
#include "compiler/output/fresh_folder.hpp"
#include "compiler/project/project_folder.hpp"
#include "support/spelling.hpp"

namespace hmic {
namespace {

namespace fs = std::filesystem;
using import::ProjectSources;

// A project needs a start page, and the panel starts with page 0.
void add_start_page(Layout& layout) {
  if (layout.find_page(layout.start_page) != nullptr) return;
  layout.pages.push_back({.id = layout.start_page});
  std::ranges::stable_sort(layout.pages, {}, &layout::Page::id);
}

// A project's page library is made from its backgrounds, unless it is carried as a file.
void settle_page_library(Layout& layout) {
  const auto library = std::ranges::find(layout.files, layout.page_slot.value_or(layout::kNone),
                                         &layout::FlashFile::slot);
  if (library == layout.files.end()) return;
  if (std::holds_alternative<layout::IconLibrary>(library->content)) {
    layout.files.erase(library);
    return;
  }
  for (layout::Page& page : layout.pages) page.background.reset();
}

// A pattern would take in the page files that an earlier import has left.
bool has_other_pages(const fs::path& project, const Layout& layout) {
  std::set<fs::path> ours;
  for (const layout::Page& page : layout.pages) ours.insert(project / import::page_file_path(page));
  std::error_code absent;
  return std::ranges::any_of(fs::directory_iterator(project / "pages", absent),
                             [&](const auto& entry) { return !ours.contains(entry.path()); });
}

void report_unknown_records(const Layout& layout, Diagnostics& out) {
  for (const layout::Widget* widget : checks::all_widgets(layout)) {
    if (!widget->record.type().is_unknown()) continue;
    out.report(Rule::unknown_record, widget->place,
               "no document describes this record, so it is kept as '{}'", widget->record.widget())
        .help("it is built again as it is");
  }
}

std::string_view first_difference(const Layout& read, const Layout& built) {
  if (dwin::encode_touch_file(read) != dwin::encode_touch_file(built)) return "touch records";
  if (dwin::encode_display_file(read) != dwin::encode_display_file(built)) return "display records";
  return read.initial_values != built.initial_values ? "initial values" : "";
}

// Writes the YAML and compiles it until every finding is allowed. Some checks wait for the errors
// of others to go, so that can take a few rounds. Returns how many findings are left as notes.
int settle(ProjectSources& sources, const Layout& read, FreshFolder& folder, Diagnostics& out) {
  for (;;) {
    for (const auto& [path, file] : sources.files()) folder.write(path, as_bytes(file.text()));
    Compilation trial;
    const std::optional<Layout> built = read_input({{folder.draft()}}, trial);
    if (built) run_checks(*built, trial.diagnostics);
    const std::vector<Diagnostic> findings = trial.diagnostics.findings();
    if (sources.allow(findings, folder.draft())) continue;

    for (const Diagnostic& finding : findings) {
      if (finding.severity != Severity::error) continue;
      out.report(finding.rule, read.place, "the project would not build: {}", finding.message)
          .note({}, "in this line: {}", locate(finding.place).line_text)
          .help("see 'hmic check' and 'hmic dump' for this folder")
          .fatal();
    }
    const std::string_view difference = out.has_errors() ? "" : first_difference(read, *built);
    if (!difference.empty()) {
      out.report(Rule::bad_file, read.place, "the project gives other {} than the folder has",
                 difference)
          .help("build it, and see what differs with 'hmic diff'")
          .at_most(Severity::warning);
    }
    return static_cast<int>(findings.size());
  }
}

std::string summarize(const Layout& layout, int findings, const fs::path& project) {
  int icons = 0;
  for (const layout::IconRun& run : layout.icon_runs) icons += run.ids.size();
  std::string summary =
      fmt::format("Imported {} for {}, {}x{}\n{}, {}, {}, {}\n",
                  (project / kProjectFileName).generic_string(), layout.target->name,
                  layout.size.width, layout.size.height, count_of(std::ssize(layout.pages), "page"),
                  count_of(std::ssize(checks::all_widgets(layout)), "widget"),
                  count_of(std::ssize(layout.variables), "variable"), count_of(icons, "icon"));
  if (findings > 0) {
    summary += fmt::format("See {} with: hmic check {}\n", count_of(findings, "finding"),
                           project.generic_string());
  }
  return summary + how_to_compile(project);
}

}  // namespace

std::optional<std::string> import_folder(const ImportOptions& options, Compilation& compilation) {
  Diagnostics& out = compilation.diagnostics;
  FolderOptions reading = options.reading;
  reading.importing = true;
  std::optional<Layout> layout = read_folder(options.folder, reading, compilation);
  if (!layout || out.has_errors()) return std::nullopt;
  report_unknown_records(*layout, out);

  add_start_page(*layout);
  settle_page_library(*layout);
  import::name_items(*layout);
  import::find_icon_runs(*layout);
  import::infer_variables(*layout);
  ProjectSources sources(*layout, import::share_out_initial_values(*layout),
                         has_other_pages(options.output, *layout));
  try {
    FreshFolder folder(options.output, options.force);
    folder.write(import::asset_files(*layout), compilation.workers, out);
    if (out.has_errors()) return std::nullopt;
    const int findings = settle(sources, *layout, folder, out);
    if (out.has_errors()) return std::nullopt;
    folder.write_unless_present(".gitignore", as_bytes(kProjectGitIgnore));
    folder.commit();
    return summarize(*layout, findings, options.output);
  } catch (const InputError& error) {
    out.report(Rule::write_failed, {}, error);
    return std::nullopt;
  }
}

}  // namespace hmic
