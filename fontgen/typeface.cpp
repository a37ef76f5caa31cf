#include "fontgen/typeface.hpp"

#include <algorithm>
#include <mutex>
#include <utility>
#include <vector>

#include "fontgen/rasterizer.hpp"
#include "support/digest.hpp"
#include "support/error.hpp"

namespace hmic {

struct Typeface::Loaded {
  Loaded(Bytes bytes, int index)
      : file(std::move(bytes)),
        face_index(index),
        face(file, index),
        family(face.family()),
        characters(face.characters()) {}

  Bytes file;
  int face_index;
  mutable std::mutex mutex;  // Guards `face`.
  mutable Rasterizer face;
  std::string family;
  std::vector<char32_t> characters;
  mutable std::once_flag has_key;
  mutable std::string key;
};

Typeface::Typeface(Bytes file, int face_index)
    : loaded_(std::make_shared<Loaded>(std::move(file), face_index)) {
  if (!loaded_->face.has_outlines() && loaded_->face.strike_count() == 0) {
    throw InputError("the font has no glyphs; the file may be cut short", "use a complete copy");
  }
}

ByteView Typeface::file() const { return loaded_->file; }

int Typeface::face_index() const { return loaded_->face_index; }

const std::string& Typeface::key() const {
  std::call_once(loaded_->has_key,
                 [this] { loaded_->key = digest_of(file()) + ' ' + std::to_string(face_index()); });
  return loaded_->key;
}

const std::string& Typeface::family() const { return loaded_->family; }

bool Typeface::has_glyph(char32_t character) const {
  if (!lists(character)) return false;
  const std::scoped_lock lock(loaded_->mutex);
  return is_blank(character) || loaded_->face.has_ink(character);
}

bool Typeface::lists(char32_t character) const {
  return std::ranges::binary_search(loaded_->characters, character);
}

std::span<const char32_t> Typeface::characters() const { return loaded_->characters; }

}  // namespace hmic
