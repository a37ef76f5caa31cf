#include "compiler/dacai/resources.hpp"

#include <algorithm>

#include "assets/picture_reader.hpp"
#include "assets/picture_writer.hpp"
#include "compiler/dacai/elements.hpp"
#include "support/files.hpp"
#include "support/spelling.hpp"

namespace hmic::dacai {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t kMostFrames = 255;
constexpr std::size_t kIconHeaderBytes = 16;
constexpr int kIconDepth = 32;

// As in real .ICON files: the size, the depth and the count, then each frame's A, R, G, B.
Bytes encode_icon_file(const project::IconRun& run) {
  const Size size = run.icons.front().picture.size();
  Bytes bytes = to_bytes("ICON");
  append_le(bytes, 2, size.width);
  append_le(bytes, 2, size.height);
  append_le(bytes, 1, kIconDepth);
  append_le(bytes, 1, run.icons.size());
  bytes.resize(kIconHeaderBytes);
  for (const project::Icon& icon : run.icons) {
    const std::shared_ptr<const Image> frame = icon.picture.load();
    for (const Color pixel : frame->pixels)
      bytes.insert(bytes.end(), {pixel.alpha, pixel.red, pixel.green, pixel.blue});
  }
  return bytes;
}

void check_frames(const project::IconRun& run, Diagnostics& out) {
  if (run.icons.size() > kMostFrames) {
    out.report(Rule::panel_limit, run.place, "'{}' has {} pictures, but an .ICON file holds {}",
               run.name, run.icons.size(), kMostFrames)
        .help("split it into several runs")
        .fatal();
  }
  const Size first = run.icons.front().picture.size();
  for (const project::Icon& icon : run.icons) {
    const Size size = icon.picture.size();
    if (size == first) continue;
    out.report(Rule::image_size, icon.place, "a picture of '{}' is {}x{}, but its first is {}x{}",
               run.name, size.width, size.height, first.width, first.height)
        .help("export them all at one size")
        .fatal();
    return;
  }
}

}  // namespace

Resources::Resources(const Project& project)
    : root_(fs::absolute(project.main_file).lexically_normal().parent_path()) {}

fs::path Resources::place_for(const fs::path& whole) const {
  fs::path own = whole.lexically_relative(root_);
  if (std::ranges::all_of(own, [](const fs::path& part) { return is_file_name(part.string()); }))
    return own;
  const bool keeps_name = is_file_name(whole.filename().string());
  return "images" / (keeps_name ? whole.filename() : fs::path("file") += whole.extension());
}

std::string Resources::copy(const fs::path& source, const Place& place) {
  const fs::path whole = fs::absolute(source).lexically_normal();
  return add(whole.string(), place_for(whole),
             {"", [source](Workers&) { return read_file(source); }, place});
}

std::string Resources::copy_picture(const Picture& picture, const Place& place) {
  const Picture::File& file = *picture.file();
  if (suits_any_reader(file.read(), file.path.extension().string())) return copy(file.path, place);
  const fs::path whole = fs::absolute(file.path).lexically_normal();
  return add(
      whole.string(), place_for(whole).replace_extension(".png"),
      {"", [picture](Workers&) { return encode_png(*picture.load()); }, place, Rule::bad_image});
}

std::string Resources::icon_file(const project::IconRun& run, Diagnostics& out) {
  if (!has_icon_file(run)) check_frames(run, out);
  return add(run.name, fmt::format("images/{}.ICON", run.name),
             {"", [&run](Workers&) { return encode_icon_file(run); }, run.place, Rule::bad_image});
}

std::string Resources::add(const std::string& identity, const fs::path& wish, OutputFile file) {
  const auto [entry, is_new] = paths_.try_emplace(identity);
  if (!is_new) return entry->second;
  // VisualTFT runs on Windows, which ignores case.
  const auto is_taken = [&](const fs::path& path) {
    const std::string name = to_lower((kProjectFolder / path).generic_string());
    return std::ranges::any_of(files_, [&](const auto& old) { return to_lower(old.name) == name; });
  };
  fs::path path = wish;
  for (int copy = 2; is_taken(path); ++copy)
    path.replace_filename(
        fmt::format("{}_{}{}", wish.stem().string(), copy, wish.extension().string()));
  file.name = (kProjectFolder / path).generic_string();
  files_.push_back(std::move(file));
  entry->second = path.generic_string();
  std::ranges::replace(entry->second, '/', '\\');
  return entry->second;
}

}  // namespace hmic::dacai
