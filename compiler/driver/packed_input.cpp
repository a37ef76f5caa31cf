#include "compiler/driver/packed_input.hpp"

#include <algorithm>
#include <array>

#include "compiler/card/image_check.hpp"
#include "support/files.hpp"
#include "support/spelling.hpp"

namespace hmic {
namespace {

namespace fs = std::filesystem;

constexpr auto kArchiveExtensions = std::to_array<std::string_view>(
    {".7z", ".bz2", ".gz", ".rar", ".tar", ".tgz", ".xz", ".zip", ".zst"});

}  // namespace

bool report_packed_input(const fs::path& path, Diagnostics& out) {
  const std::string extension = to_lower(path.extension().string());
  if (extension == ".yaml" || !fs::is_regular_file(status_of(path))) return false;
  if (std::ranges::count(kArchiveExtensions, extension) > 0) {
    out.report(Rule::unsupported, {}, "'{}' is an archive", path.generic_string())
        .help("unpack it, and name what was in it");
    return true;
  }
  if (!card::is_image(path)) return false;
  out.report(Rule::unsupported, {}, "'{}' is the image of a card, which only 'hmic check' reads",
             path.generic_string())
      .help("name the project or the built folder that the image was made from");
  return true;
}

}  // namespace hmic
