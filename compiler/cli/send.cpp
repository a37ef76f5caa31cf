#include "compiler/cli/commands.hpp"
#include "compiler/cli/console.hpp"
#include "compiler/cli/progress.hpp"
#include "compiler/dacai/frames.hpp"
#include "compiler/dacai/stream_file.hpp"
#include "compiler/serial/vendor_file.hpp"
#include "support/spelling.hpp"

namespace hmic::cli {
namespace {

std::optional<serial::Delivery> read_frames(const std::filesystem::path& path,
                                            Compilation& compilation) {
  std::optional<Bytes> stream = dacai::read_stream_file(path, compilation);
  if (!stream || compilation.diagnostics.has_errors()) return std::nullopt;
  return serial::Delivery{fmt::format("'{}'", path.generic_string()), std::move(*stream)};
}

std::optional<serial::Delivery> delivery_for(const SendCommand& command, Compilation& compilation) {
  const std::filesystem::path& path = command.project.path;
  const bool is_for_ea = serial::is_vendor_file(path);
  if (!is_for_ea && !dacai::is_stream_file(path, command.project.target))
    return compile_page(command.project, command.page, compilation);
  if (!command.page && !is_for_ea) return read_frames(path, compilation);
  if (!command.page && command.project.target == nullptr)
    return serial::read_vendor_file(path, compilation.diagnostics);
  const std::string_view option = command.page ? "--page" : "--target";
  compilation.diagnostics
      .report(Rule::unsupported, {}, "'{}' is for projects, and '{}' is sent as it is", option,
              path.generic_string())
      .help("leave out '{}'", option);
  return std::nullopt;
}

std::string describe(const serial::Progress& sent, bool in_packets) {
  if (!in_packets) return fmt::format("{}, not acknowledged", count_of(sent.packets, "frame"));
  return fmt::format("{}, {} repeated", count_of(sent.packets, "packet"), sent.repeats);
}

}  // namespace

int SendCommand::run() const {
  Compilation compilation;
  if (strict) compilation.diagnostics.make_warnings_errors();
  std::optional<serial::Delivery> delivery = delivery_for(*this, compilation);
  std::vector<Diagnostic> findings = compilation.diagnostics.findings();
  std::erase_if(findings, [](const Diagnostic& found) { return found.severity == Severity::note; });
  print_findings(findings);
  if (!delivery) return kExitErrors;
  if (baud) delivery->settings.baud = *baud;
  if (address) delivery->settings.address = address;
  const bool in_packets = delivery->protocol != nullptr;
  if (!in_packets) {
    if (address) delivery->stream = dacai::readdress(delivery->stream, *address);
    for (const dacai::Piece& frame : dacai::read_capture(delivery->stream).pieces)
      delivery->frame_lengths.push_back(frame.bytes.size());
  }

  Diagnostics failure;
  ProgressBar bar;
  const std::optional<serial::Progress> sent = serial::send(
      *delivery, line,
      [&](const serial::Progress& so_far) { bar.show(so_far.bytes, delivery->stream.size()); },
      failure);
  bar.erase();
  if (!sent) return print_findings(failure.findings());
  print_result(fmt::format("Sent {} to {}: {} in {}\n", delivery->what, line.port.generic_string(),
                           count_of(sent->bytes, "byte"), describe(*sent, in_packets)));
  return kExitFine;
}

}  // namespace hmic::cli
