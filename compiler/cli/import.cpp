#include "compiler/dacai_import/import.hpp"

#include "compiler/cli/commands.hpp"
#include "compiler/cli/console.hpp"
#include "compiler/cli/progress.hpp"

namespace hmic::cli {

int ImportCommand::run() const {
  Compilation compilation;
  const auto import =
      dacai::is_visual_tft_project(options.folder) ? dacai::import_project : import_folder;
  const std::optional<std::string> summary =
      with_progress(compilation.workers, [&] { return import(options, compilation); });
  print_findings(compilation.diagnostics.findings());
  if (!summary) return kExitErrors;
  print_result(*summary);
  return kExitFine;
}

}  // namespace hmic::cli
