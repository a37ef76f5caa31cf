#include "compiler/cli/commands.hpp"
#include "compiler/cli/console.hpp"
#include "compiler/cli/progress.hpp"
#include "simulator/preview_folder.hpp"
#include "support/spelling.hpp"

namespace hmic::cli {

int PreviewCommand::run() const {
  Compilation compilation;
  std::optional<sim::Gallery> gallery;
  const bool written = with_progress(compilation.workers, [&] {
    gallery = sim::make_preview(options, compilation);
    return gallery && sim::write_preview(*gallery, output, compilation);
  });

  std::vector<Diagnostic> findings = compilation.diagnostics.findings();
  std::erase_if(findings, [](const Diagnostic& found) { return found.severity == Severity::note; });
  const int status = print_findings(findings);
  if (!written) return kExitErrors;

  std::string summary =
      fmt::format("Drew {} for {}, {}x{}: open {}\n", count_of(std::ssize(gallery->pages), "page"),
                  gallery->target, gallery->size.width, gallery->size.height,
                  (output / sim::kGalleryName).generic_string());
  for (const std::string& remark : gallery->remarks) summary += fmt::format("  {}\n", remark);
  print_result(summary);
  return status;
}

}  // namespace hmic::cli
