#include "compiler/cli/commands.hpp"
#include "compiler/cli/console.hpp"
#include "compiler/cli/progress.hpp"
#include "support/posix_service.hpp"
#include "support/watch.hpp"

namespace hmic::cli {
namespace {

BuildReport build_and_report(BuildOptions options, int jobs) {
  options.colored = wants_color();
  Compilation compilation(jobs);
  BuildReport report =
      with_progress(compilation.workers, [&] { return build_project(options, compilation); });
  print_remark(report.findings);
  print_result(report.summary);
  return report;
}

}  // namespace

int BuildCommand::run() const {
  if (!watch) return build_and_report(options, jobs).succeeded ? kExitFine : kExitErrors;
  catch_stop_signals();
  for (;;) {
    const BuildReport report = build_and_report(options, jobs);
    print_remark("Watching for changes; Ctrl+C ends it\n");
    if (!wait_for_change(report.inputs, stop_requested)) return kExitFine;
  }
}

}  // namespace hmic::cli
