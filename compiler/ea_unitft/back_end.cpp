#include "compiler/ea_unitft/back_end.hpp"

#include <memory>

#include "compiler/ea_unitft/screen.hpp"
#include "compiler/interface/c_arrays.hpp"
#include "compiler/interface/interface.hpp"
#include "compiler/project/widget_keys.hpp"
#include "compiler/serial/protocol.hpp"
#include "support/spelling.hpp"

namespace hmic::ea_unitft {
namespace {

struct Program {
  std::vector<Screen> screens;
  std::vector<std::string> scripts;  // One for each screen.
  Pictures pictures;
};

SerialSettings read_serial(const Keys& panel) {
  using serial::kBaudRates;
  using serial::kBusAddresses;
  SerialSettings serial;
  if (const std::optional<Value> baud = panel.find("baud"))
    serial.baud = baud->integer(kBaudRates.first, kBaudRates.last()).value_or(serial.baud);
  if (const std::optional<Value> address = panel.find("address"))
    serial.address = address->integer(kBusAddresses.first, kBusAddresses.last());
  return serial;
}

template <typename Item>
void report_unused(const project::Names<Item>& items, std::string_view cure, Diagnostics& out) {
  for (const project::Item& item : items)
    out.report(Rule::unused, item.place, "'{}' does not go to the panel", item.name)
        .help("{}", cure);
}

Interface describe(const Program& program, const Project& project, const SerialSettings& serial) {
  Interface described = {.panel = {project.target->name, project.size, serial.baud}};
  firmware::NumberGroup objects = {"objects", "OBJECT", "Object ids, in commands and in reports"};
  firmware::NumberGroup gotos = {"gotos", "GOTO", "The page to draw when a button is reported"};
  for (const Screen& screen : program.screens) {
    described.pages.push_back({{screen.page->name, screen.page->place}, screen.id});
    for (const Object& object : screen.objects) {
      if (object.name.empty()) continue;
      const firmware::Named named = {object.name, object.place};
      objects.numbers.push_back(
          {named, object.id, fmt::format("{} on {}", object.kind, screen.page->name)});
      if (const project::Page* page = object.destination)
        gotos.numbers.push_back({named, program.screens[page->index].id, page->name});
    }
  }
  described.number_groups = {objects, gotos};
  return described;
}

// The files point into the program, which the product's other functions keep alive.
std::vector<OutputFile> files_of(const Program& program) {
  std::vector<OutputFile> files;
  std::vector<firmware::ByteArray> arrays;
  for (const Screen& screen : program.screens) {
    const std::string& script = program.scripts[screen.page->index];
    files.push_back({fmt::format("pages/{}.txt", screen.page->name),
                     [&script](Workers&) { return to_bytes(script); }, screen.page->place});
    arrays.push_back({"page_" + screen.page->name, to_bytes(script)});
  }
  for (const PictureFile& picture : program.pictures.files()) {
    files.push_back({picture.name, [&picture](Workers&) { return picture.encode(); }, picture.place,
                     Rule::bad_image});
  }
  files.push_back({std::string(firmware::kStreamsHeader), [arrays = std::move(arrays)](Workers&) {
                     return to_bytes(firmware::format_c_arrays(arrays));
                   }});
  return files;
}

Bytes stream_of(const Program& program, const project::Page& page) {
  std::set<std::size_t> shown;
  for (const Object& object : program.screens[page.index].objects) {
    if (const auto* illustration = std::get_if<Illustration>(&object.look))
      shown.insert(illustration->picture);
  }
  Script upload;
  program.pictures.store(shown, upload);
  return to_bytes(upload.text() + program.scripts[page.index]);
}

std::string summarize(const Program& program) {
  std::size_t bytes = 0;
  for (const std::string& script : program.scripts) bytes += script.size();
  return fmt::format("  {}, in {} of commands\n  {}\n",
                     count_of(std::ssize(program.screens), "page"),
                     count_of(static_cast<long long>(bytes), "byte"),
                     count_of(std::ssize(program.pictures.files()), "picture"));
}

}  // namespace

Product compile(const Project& project, LockFile& lock, Compilation& compilation) {
  Diagnostics& out = compilation.diagnostics;
  const Keys panel = project::read_panel_keys(project);
  const auto program = std::make_shared<Program>();
  program->screens = read_screens(project, panel, program->pictures, out);
  assign_ids(program->screens, project, lock, out);
  for (const Screen& screen : program->screens) {
    check_screen(screen, project.size, out);
    program->scripts.push_back(draw(screen, project.size, program->pictures, out));
  }
  report_unused(project.fonts, "remove it; 'font' names a font that is on the panel", out);
  report_unused(project.icons, "remove it, and show pictures with 'image'", out);

  Product product = {
      .files = files_of(*program),
      .summary = [program] { return summarize(*program); },
      .page_stream = [program](const project::Page& page) { return stream_of(*program, page); },
      .serial = read_serial(panel)};
  product.interface = describe(*program, project, product.serial);
  return product;
}

}  // namespace hmic::ea_unitft
