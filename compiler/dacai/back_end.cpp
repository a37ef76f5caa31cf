#include "compiler/dacai/back_end.hpp"

#include <memory>

#include "compiler/dacai/drawing_stream.hpp"
#include "compiler/dacai/lowering.hpp"
#include "compiler/dacai/project_files.hpp"
#include "compiler/interface/interface.hpp"
#include "support/spelling.hpp"

namespace hmic::dacai {
namespace {

struct Program {
  Screens screens;
  std::vector<DrawingStream> streams;  // In the order of Project::pages.
  std::size_t resources = 0;
};

Interface describe(const std::vector<PageDraft>& pages, const Project& project, const Link& link) {
  Interface described = {.panel = {project.target->name, project.size, link.baud, {}, link.crc}};
  firmware::NumberGroup controls = {"controls", "CONTROL", "Control ids, in commands and reports"};
  for (const auto& [page, screen, items] : pages) {
    described.pages.push_back({{page->name, page->place}, screen.id});
    for (const Draft& draft : items) {
      if (draft.name.empty() || !draft.kind->is_control) continue;
      controls.numbers.push_back({{draft.name, draft.item.place},
                                  draft.item.id(),
                                  fmt::format("{} on {}", draft.kind->widget, page->name)});
    }
  }
  described.number_groups = {controls};
  return described;
}

void report_unused(const Project& project, const Resources& resources, Diagnostics& out) {
  for (const project::Item& font : project.fonts) {
    out.report(Rule::unused, font.place, "'{}' does not go to the panel", font.name)
        .help("remove it; 'font' is the number of one of VisualTFT's fonts");
  }
  for (const project::IconRun& run : project.icons) {
    if (run.broken || resources.has_icon_file(run) || out.has_errors()) continue;
    out.report(Rule::unused, run.place, "no 'icon' shows '{}'", run.name).help("remove it");
  }
}

// The files point into the program, which the product's other functions keep alive.
std::vector<OutputFile> files_of(const Program& program, const Project& project) {
  const Screens& screens = program.screens;
  std::vector<OutputFile> files = {
      {fmt::format("{}/{}.tftprj", kProjectFolder, screens.settings.text("Name")),
       [&screens](Workers&) { return encode_project_file(screens); }}};
  for (const Screen& screen : screens.screens) {
    files.push_back({fmt::format("{}/{}", kProjectFolder, page_file_name(screen)),
                     [&screen](Workers&) { return encode_page_file(screen); }, screen.place});
  }
  for (const project::Page& page : project.pages) {
    const DrawingStream& stream = program.streams[page.index];
    files.push_back({fmt::format("streams/{}.bin", page.name),
                     [&stream](Workers&) { return stream.bytes; }, page.place});
  }
  return files;
}

// A build loses nothing, as its project has it all. What is sent stands alone.
Bytes bytes_to_send(const DrawingStream& stream, Diagnostics& out) {
  for (const Omission& omission : stream.omissions) {
    out.report(Rule::unused, omission.place, "{} is not sent: {}", omission.what, omission.why)
        .help("load the project with VisualTFT to see the whole page");
  }
  return stream.bytes;
}

std::string summarize(const Program& program) {
  long long items = 0;
  long long omissions = 0;
  for (const Screen& screen : program.screens.screens) items += std::ssize(screen.items);
  for (const DrawingStream& stream : program.streams) omissions += std::ssize(stream.omissions);
  const std::string without =
      omissions == 0
          ? ""
          : fmt::format(", without {} that only VisualTFT can store", count_of(omissions, "part"));
  return fmt::format("  {}/{}.tftprj: {}, {}, {}\n  streams: {}{}\n", kProjectFolder,
                     program.screens.settings.text("Name"),
                     count_of(std::ssize(program.screens.screens), "screen"),
                     count_of(items, "item"),
                     count_of(static_cast<long long>(program.resources), "other file"),
                     count_of(std::ssize(program.streams), "page"), without);
}

}  // namespace

Product compile(const Project& project, LockFile& lock, Compilation& compilation) {
  Diagnostics& out = compilation.diagnostics;
  const auto program = std::make_shared<Program>();
  Screens& screens = program->screens;
  read_settings(project, screens);

  // These come first, to keep the paths by which `attributes` name them.
  Resources resources(project);
  for (const project::File& file : project.files) {
    if (!file.broken) resources.copy(file.path, file.place);
  }
  std::vector<PageDraft> pages =
      read_pages(project, screens.settings.number("DeviceType"), resources, out);
  report_unused(project, resources, out);
  assign_ids(pages, project, lock, out);
  screens.screens = line_up(pages, project.size);
  if (project.start != nullptr && screens.settings.text("StartupPage").empty())
    screens.settings.set("StartupPage", std::string(pages[project.start->index].screen.name()));
  for (const PageDraft& page : pages)
    program->streams.push_back(drawing_stream(screens.screens[page.screen.id], screens.link));
  program->resources = resources.files().size();

  Product product = {.files = files_of(*program, project),
                     .summary = [program] { return summarize(*program); },
                     .page_stream =
                         [program, &out](const project::Page& page) {
                           return bytes_to_send(program->streams[page.index], out);
                         },
                     .serial = {screens.link.baud, screens.link.address}};
  product.files.insert(product.files.end(), resources.files().begin(), resources.files().end());
  product.interface = describe(pages, project, screens.link);
  return product;
}

}  // namespace hmic::dacai
