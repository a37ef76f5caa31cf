#include "assets/picture.hpp"

#include <fmt/core.h>

#include <utility>

#include "assets/picture_reader.hpp"
#include "support/digest.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/read_log.hpp"

namespace hmic {

Picture Picture::of(Image image) {
  const Size size = image.size;
  return {size, std::make_shared<const Image>(std::move(image))};
}

Picture Picture::from_file(const std::filesystem::path& path) {
  const Bytes bytes = read_file_unlogged(path);
  const auto file = std::make_shared<const File>(File{path, digest_of(bytes)});
  ReadLog::note_digest(ReadLog::Aspect::outline, path, file->digest);
  return {picture_size(bytes), file};
}

// A project's files would not all fit in memory, so each is read again.
Bytes Picture::File::read() const {
  Bytes bytes = read_file_unlogged(path);
  if (digest_of(bytes) == digest) return bytes;
  throw FileError(fmt::format("'{}' changed while hmic was at work", path.generic_string()),
                  "run the command again");
}

const Picture::File* Picture::file() const {
  const auto* stored = std::get_if<std::shared_ptr<const File>>(&content_);
  return stored != nullptr ? stored->get() : nullptr;
}

const Picture::File* Picture::logged_file() const {
  const File* stored = file();
  if (stored != nullptr)
    ReadLog::note_digest(ReadLog::Aspect::content, stored->path, stored->digest);
  return stored;
}

Picture Picture::from_jpeg(Bytes file) {
  const Size size = picture_size(file);
  return {size, std::make_shared<const Bytes>(std::move(file))};
}

Picture Picture::drawn(Size size, std::string key, std::function<Image()> draw) {
  return {size, std::make_shared<const Drawing>(Drawing{std::move(key), std::move(draw)})};
}

std::string Picture::key() const {
  if (const File* stored = logged_file()) return stored->digest;
  if (const auto* file = std::get_if<std::shared_ptr<const Bytes>>(&content_))
    return digest_of(**file);
  if (const auto* drawing = std::get_if<std::shared_ptr<const Drawing>>(&content_)) {
    return "drawn " + (*drawing)->key;
  }
  const Color* color = plain_color();
  const std::span<const Color> pixels =
      color != nullptr ? std::span(color, 1)
                       : std::get<std::shared_ptr<const Image>>(content_)->pixels;
  const auto* bytes = reinterpret_cast<const std::uint8_t*>(pixels.data());
  return fmt::format("{}x{} {}", size_.width, size_.height,
                     digest_of({bytes, pixels.size_bytes()}));
}

std::shared_ptr<const Bytes> Picture::jpeg() const {
  if (const auto* file = std::get_if<std::shared_ptr<const Bytes>>(&content_)) return *file;
  const File* stored = logged_file();
  if (stored == nullptr) return nullptr;
  auto file = std::make_shared<const Bytes>(stored->read());
  return as_text(*file).starts_with("\xFF\xD8") ? file : nullptr;
}

std::shared_ptr<const Image> Picture::load() const {
  if (const auto* color = std::get_if<Color>(&content_)) {
    return std::make_shared<const Image>(Image::filled(size_, *color));
  }
  if (const File* stored = logged_file()) {
    return std::make_shared<const Image>(decode_picture(stored->read()));
  }
  if (const auto* file = std::get_if<std::shared_ptr<const Bytes>>(&content_)) {
    return std::make_shared<const Image>(decode_picture(**file));
  }
  if (const auto* drawing = std::get_if<std::shared_ptr<const Drawing>>(&content_)) {
    return std::make_shared<const Image>((*drawing)->draw());
  }
  return std::get<std::shared_ptr<const Image>>(content_);
}

}  // namespace hmic
