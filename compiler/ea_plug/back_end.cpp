#include "compiler/ea_plug/back_end.hpp"

#include <memory>

#include "compiler/ea_plug/checks.hpp"
#include "compiler/ea_plug/lowering.hpp"
#include "compiler/ea_plug/numbering.hpp"
#include "compiler/ea_plug/outputs.hpp"

namespace hmic::ea_plug {
namespace {

// However the panel starts, it does the same unless the project says otherwise, as in the vendor's
// own sources.
void add_start_macros(Lowering& lowering) {
  const project::Page* start = lowering.project.start;
  Commands commands;
  Place place;
  if (const Macro* power_on = lowering.program.find_macro(Kind::power_on, 0)) {
    commands = power_on->commands;
    place = power_on->place;
  } else if (start != nullptr) {
    place = start->place;
    commands = {command("MN", {lowering.number_of(*start)}, place)};
  }
  for (const KindInfo& kind : all_kinds()) {
    if (kind.runs_at_start() && lowering.program.find_macro(kind.kind, 0) == nullptr) {
      lowering.add_macro(kind.kind, 0, commands, place);
    }
  }
}

Program lower(const Project& project, LockFile& lock, Compilation& compilation) {
  Program program;
  Lowering lowering{project, compilation, compilation.diagnostics, program};
  declare_macros(lowering);
  read_pictures(lowering);
  read_macros(lowering);
  for (const project::Page& page : project.pages) {
    program.macros[page.index].commands = lower_page(page, lowering);
  }
  add_start_macros(lowering);
  assign_numbers(program, project, lock, lowering.out);
  return program;
}

struct Result {
  Result(const Project& project, LockFile& lock, Compilation& compilation)
      : settings(read_settings(project)),
        program(lower(project, lock, compilation)),
        streams(program, compilation.diagnostics) {}

  Settings settings;
  Program program;
  Streams streams;
};

}  // namespace

Product compile(const Project& project, LockFile& lock, Compilation& compilation) {
  Diagnostics& out = compilation.diagnostics;
  // The functions of the product keep it alive for the files too.
  const auto result = std::make_shared<const Result>(project, lock, compilation);
  check_arguments(result->program, project.size, out);
  check_calls(result->program, out);

  Product product = {.files = plan_files(result->program, result->streams, result->settings),
                     .summary = [result] { return summarize(result->program, result->streams); },
                     .page_stream =
                         [result](const project::Page& page) {
                           return result->streams.of(result->program.macros[page.index]);
                         },
                     .serial = result->settings.serial,
                     .plug_program = {result, &result->program}};
  product.interface = describe_interface(result->program, project, result->settings);
  return product;
}

}  // namespace hmic::ea_plug
