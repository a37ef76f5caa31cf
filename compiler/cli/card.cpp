#include "compiler/build/card.hpp"

#include "compiler/cli/commands.hpp"
#include "compiler/cli/console.hpp"
#include "compiler/cli/progress.hpp"

namespace hmic::cli {

int CardCommand::run() const {
  Compilation compilation;
  if (strict) compilation.diagnostics.make_warnings_errors();
  const std::optional<std::string> summary =
      with_progress(compilation.workers, [&] { return build_card(options, compilation); });
  print_findings(findings_of_build(compilation.diagnostics));
  if (!summary) return kExitErrors;
  print_result(*summary);
  return kExitFine;
}

}  // namespace hmic::cli
