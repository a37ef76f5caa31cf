#include "compiler/inspect/input.hpp"

#include "compiler/folder/read_folder.hpp"
#include "compiler/folder/single_file.hpp"
#include "compiler/project/project_folder.hpp"

namespace hmic::inspect {
namespace {

std::optional<Layout> read_layout(const InputOptions& options, Compilation& compilation) {
  Diagnostics& out = compilation.diagnostics;
  // Like an import, a listing takes a folder that would be no good as a card.
  const FolderOptions folder = options.for_folder(/*importing=*/true);
  out.mute(Rule::dangerous_file);
  out.mute(Rule::stray_file);
  if (is_built_folder(options.path)) return read_folder(options.path, folder, compilation);
  if (is_built_file(options.path)) return read_single_file(options.path, folder, compilation);
  std::optional<Layout> layout = read_input(options, compilation);
  // A project with errors has lost widgets, and a listing of the rest would mislead.
  return out.has_errors() ? std::nullopt : std::move(layout);
}

}  // namespace

std::optional<Listing> list_input(const InputOptions& options, Compilation& compilation) {
  const std::optional<Layout> layout = read_layout(options, compilation);
  if (!layout) return std::nullopt;
  return list_contents(*layout, compilation);
}

}  // namespace hmic::inspect
