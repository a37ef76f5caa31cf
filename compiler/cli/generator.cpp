#include "compiler/cli/generator.hpp"

#include <algorithm>
#include <array>
#include <system_error>

#include "compiler/cli/console.hpp"
#include "compiler/cli/progress.hpp"
#include "schema/target.hpp"
#include "support/files.hpp"
#include "support/spelling.hpp"

namespace hmic::cli {
namespace {

// One slip in a shell pattern makes an input the output.
bool is_source_file(const std::filesystem::path& path) {
  constexpr auto kExtensions =
      std::to_array<std::string_view>({".png", ".jpg", ".jpeg", ".bmp", ".gif", ".svg", ".ttf",
                                       ".otf", ".ttc", ".yaml", ".yml", ".asm"});
  std::error_code ignored;
  return std::filesystem::exists(path, ignored) &&
         std::ranges::count(kExtensions, to_lower(path.extension().string())) > 0;
}

}  // namespace

Place Generator::place_of(const std::filesystem::path& input) {
  return compilation_.files.add_binary(input).place();
}

void Generator::protect(const std::filesystem::path& input) {
  if (std::error_code absent; std::filesystem::equivalent(input, output_, absent)) {
    diagnostics()
        .report(Rule::write_failed, place_of(input), "the output would replace this input")
        .help("give '-o' another file");
  }
}

void Generator::read(const std::filesystem::path& input, Rule failure,
                     const std::function<void(Bytes)>& use) {
  protect(input);
  try {
    use(read_file(input));
  } catch (const InputError& error) {
    diagnostics().report(failure, place_of(input), error);
  }
}

int Generator::finish(std::string_view contents, Rule failure,
                      const std::function<Bytes(Workers&)>& make) {
  if (!diagnostics().has_errors() && is_source_file(output_)) {
    diagnostics()
        .report(Rule::write_failed, place_of(output_), "the output would replace this source file")
        .help("give '-o' another file");
  }
  Bytes file;
  try {
    if (!diagnostics().has_errors()) {
      file = with_progress(compilation_.workers, [&] { return make(compilation_.workers); });
      replace_file(output_, file);
    }
  } catch (const FileError& error) {
    diagnostics().report(Rule::write_failed, {}, error);
  } catch (const InputError& error) {
    diagnostics().report(failure, {}, error);
  }
  if (print_findings(diagnostics().findings()) != kExitFine) return kExitErrors;
  const auto slots = static_cast<int>(divide_up(file.size(), kSlotBytes));
  const std::string room =
      storage_ == Storage::flash_slots ? ", " + count_of(slots, "flash slot") : "";
  print_result(fmt::format("Wrote {}: {}, {} bytes{}\n", output_.generic_string(), contents,
                           file.size(), room));
  return kExitFine;
}

}  // namespace hmic::cli
