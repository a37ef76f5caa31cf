#include "compiler/layout/compression.hpp"

#include "icongen/icl.hpp"

namespace hmic::layout {
namespace {

void read_overrides(const Value& panel, IclSettings& settings) {
  if (const std::optional<Value> quality = panel.find("quality")) {
    settings.quality = quality->integer(1, kBestJpegQuality).value_or(settings.quality);
  }
  if (const std::optional<Value> subsampling = panel.find("subsampling")) {
    const language::Key& kind =
        *std::ranges::find(language::kPanel.keys, subsampling->key(), &language::Key::name);
    const bool is_full = subsampling->word(kind.words) == "4:4:4";
    settings.subsampling = is_full ? Subsampling::none : Subsampling::quarter;
  }
}

std::string key_of(const Picture& picture, const IclSettings& settings) {
  const auto& [quality, subsampling, most_bytes, keys_transparency] = settings;
  return fmt::format("icl {} {} {} {} {}", quality, static_cast<int>(subsampling), most_bytes,
                     keys_transparency, picture.key());
}

// The views are good for as long as the library's pictures are.
std::map<int, ByteView> jpegs_of(const IconLibrary& library) {
  std::map<int, ByteView> jpegs;
  for (const auto& [number, icon] : library.icons) {
    // The checks refuse a number past the last.
    if (number < kIclPictures) jpegs[number] = *icon.picture.jpeg();
  }
  return jpegs;
}

}  // namespace

Compressor::Compressor(Lowering& lowering)
    : lowering_(lowering),
      pages_{.most_bytes = icl_picture_limit(lowering.layout.size)},
      // Icons have sharp edges, and a widget may key out the plain background of an opaque one.
      icons_{kBestJpegQuality, Subsampling::none, pages_.most_bytes, /*keys_transparency=*/true} {
  read_overrides(*lowering.project.panel, pages_);
  read_overrides(*lowering.project.panel, icons_);
}

std::size_t Compressor::compress(IconLibrary& library, const IclSettings& settings) const {
  std::vector<PlacedPicture*> pictures;
  for (auto& [number, icon] : library.icons) pictures.push_back(&icon);
  std::vector<std::optional<InputError>> errors(pictures.size());
  lowering_.workers.for_each(pictures.size(), [&](std::size_t i) {
    Picture& picture = pictures[i]->picture;
    try {
      picture = Picture::from_jpeg(lowering_.cache.fetch(
          key_of(picture, settings), [&] { return icl_picture(picture, settings); }));
    } catch (const InputError& error) {
      errors[i] = error;
      const Size size = {std::max(1, picture.size().width), std::max(1, picture.size().height)};
      picture = Picture::from_jpeg(encode_jpeg(Image::filled(size, {}), 1, Subsampling::quarter));
    }
  });

  for (std::size_t i = 0; i < pictures.size(); ++i) {
    const std::size_t bytes = pictures[i]->picture.jpeg()->size();
    if (errors[i]) {
      lowering_.out.report(Rule::bad_image, pictures[i]->place, *errors[i]);
    } else if (bytes > settings.most_bytes) {
      lowering_.out
          .report(Rule::image_size, pictures[i]->place,
                  "the JPEG has {} bytes, but a panel of this size may take only {}", bytes,
                  settings.most_bytes)
          .help("give it as a PNG, which is compressed to fit")
          .at_most(Severity::warning);
    }
  }
  return icl_size(jpegs_of(library));
}

Bytes encode_icl(const IconLibrary& library) { return hmic::encode_icl(jpegs_of(library)); }

}  // namespace hmic::layout
