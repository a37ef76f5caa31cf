#include "compiler/cli/commands.hpp"
#include "compiler/cli/console.hpp"
#include "compiler/cli/progress.hpp"
#include "compiler/compatibility/against.hpp"

namespace hmic::cli {

int CheckCommand::run() const {
  Compilation compilation;
  if (strict) compilation.diagnostics.make_warnings_errors();
  with_progress(compilation.workers, [&] {
    against.empty() ? check_input(input, compilation) : check_against(input, against, compilation);
  });
  return print_findings(compilation.diagnostics.findings(), format);
}

}  // namespace hmic::cli
