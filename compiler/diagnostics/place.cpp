#include "compiler/diagnostics/place.hpp"

#include <algorithm>
#include <utility>

#include "support/encoding.hpp"

namespace hmic {
namespace {

constexpr std::size_t kCountStep = 1024;

int characters_before(const SourceFile& file, std::size_t offset) {
  const std::size_t rest = offset % kCountStep;
  return file.character_counts[offset / kCountStep] +
         count_characters(std::string_view(file.text).substr(offset - rest, rest));
}

}  // namespace

Position locate(const Place& place) {
  if (place.file == nullptr) return {};
  const SourceFile& file = *place.file;
  Position position{.file = file.path.generic_string()};
  if (file.line_starts.empty()) {
    const auto label = file.labels.find(place.offset);
    if (place.length > 0 && label != file.labels.end()) position.label = label->second;
    return position;
  }
  const std::size_t offset = std::min<std::size_t>(place.offset, file.text.size());
  const auto next_line = std::ranges::upper_bound(file.line_starts, offset);
  const std::size_t line_start = *(next_line - 1);
  const std::size_t line_end =
      next_line == file.line_starts.end() ? file.text.size() : *next_line - 1;
  const int before_line = characters_before(file, line_start);
  position.line = static_cast<int>(next_line - file.line_starts.begin());
  position.line_text = std::string_view(file.text).substr(line_start, line_end - line_start);
  position.offset_in_line = offset - line_start;
  position.column = 1 + characters_before(file, offset) - before_line;
  position.end_column =
      1 + characters_before(file, std::min(offset + place.length, line_end)) - before_line;
  return position;
}

SourceFile& SourceFiles::add_text(std::filesystem::path path, std::string text) {
  SourceFile& file = add_binary(std::move(path));
  file.text = std::move(text);
  std::size_t start = 0;
  do {
    file.line_starts.push_back(static_cast<std::uint32_t>(start));
    start = file.text.find('\n', start) + 1;
  } while (start != 0);
  int characters = 0;
  for (std::size_t at = 0; at <= file.text.size(); at += kCountStep) {
    file.character_counts.push_back(characters);
    characters += count_characters(std::string_view(file.text).substr(at, kCountStep));
  }
  return file;
}

void SourceFiles::show_folder_as(const std::filesystem::path& folder,
                                 const std::filesystem::path& shown) {
  for (SourceFile& file : files_) {
    const std::string& path = file.path.native();
    if (path.starts_with(folder.native()))
      file.path = shown.native() + path.substr(folder.native().size());
  }
}

SourceFile& SourceFiles::add_binary(std::filesystem::path path) {
  return files_.emplace_back(SourceFile{.path = std::move(path)});
}

}  // namespace hmic
