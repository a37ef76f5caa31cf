#include "compiler/dwin/page_bmp.hpp"

#include <fmt/core.h>

#include <utility>

#include "assets/exif.hpp"
#include "assets/picture_reader.hpp"
#include "assets/picture_writer.hpp"
#include "support/digest.hpp"
#include "support/error.hpp"

namespace hmic::dwin {
namespace {

constexpr Orientation kQuarterTurnLeft = {.mirror_x = true, .transpose = true};
constexpr std::string_view kUpright = "upright bmp ";
constexpr std::string_view kTurned = "turned bmp ";

Bytes encode(const Image& image, bool turned) {
  return turned ? encode_bmp(upright(image, kQuarterTurnLeft)) : encode_bmp(image);
}

}  // namespace

// The recipe for a file is "upright bmp 800x480 of PATH" with the digest at its end.
OutputFile page_bmp(std::string name, const Picture& picture, bool turned) {
  OutputFile bmp = {.name = std::move(name), .failure = Rule::bad_image};
  bmp.recipe = turned ? kTurned : kUpright;
  if (const Picture::File* file = picture.file()) {
    bmp.make = [file = *file, turned](Workers&) {
      return encode(decode_picture(file.read()), turned);
    };
    bmp.recipe += fmt::format("{}x{} of {}{}", picture.size().width, picture.size().height,
                              file->path.string(), file->digest);
  } else {
    bmp.make = [picture, turned](Workers&) { return encode(*picture.load(), turned); };
    bmp.recipe += digest_of(picture.key());
  }
  return bmp;
}

std::optional<std::string> source_of_page_bmp(const std::string& recipe) {
  constexpr std::string_view kOf = " of ";
  if (!recipe.starts_with(kUpright) && !recipe.starts_with(kTurned)) return std::nullopt;
  const std::size_t of = recipe.find(kOf);
  if (of == std::string::npos) return std::nullopt;
  return recipe.substr(0, recipe.size() - kDigestLength).substr(of + kOf.size());
}

OutputFile renew_page_bmp(std::string name, const std::string& recipe) {
  const Picture picture = Picture::from_file(source_of_page_bmp(recipe).value_or(""));
  OutputFile bmp = page_bmp(std::move(name), picture, recipe.starts_with(kTurned));
  if (bmp.recipe.starts_with(recipe.substr(0, recipe.size() - kDigestLength))) return bmp;
  throw InputError("the picture has another size", "build the whole project");
}

}  // namespace hmic::dwin
