#include "compiler/drawing/artwork.hpp"

#include "assets/svg.hpp"
#include "compiler/project/sections.hpp"
#include "support/files.hpp"

namespace hmic::drawing {

namespace {

Picture naming_its_file(const std::filesystem::path& path) {
  const Picture picture = Picture::from_file(path);
  return Picture::drawn(picture.size(), picture.key(), [picture, path] {
    try {
      return *picture.load();
    } catch (const InputError& error) {
      // This is reported at the page that it is drawn into.
      throw InputError(fmt::format("in '{}', {}", path.generic_string(), error.what()),
                       error.cure());
    }
  });
}

}  // namespace

std::optional<Artwork> read_artwork(const Value& file) {
  const std::optional<std::filesystem::path> path = project::read_path(file);
  if (!path) return std::nullopt;
  try {
    if (is_svg_name(*path)) {
      const auto svg = std::make_shared<const Bytes>(read_file(*path));
      return Artwork{Rect::of({}, svg_size(*svg)), svg};
    }
    const Picture picture = naming_its_file(*path);
    return Artwork{Rect::of({}, picture.size()), picture};
  } catch (const InputError& error) {
    file.diagnostics().report(Rule::bad_image, file.place(), error);
    return std::nullopt;
  }
}

}  // namespace hmic::drawing
