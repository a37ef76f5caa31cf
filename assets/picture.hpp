#pragma once

#include <filesystem>
#include <functional>
#include <memory>
#include <string>
#include <variant>

#include "assets/image.hpp"
#include "support/bytes.hpp"

namespace hmic {

// A picture whose size is known, and whose pixels are made only when they are needed.
class Picture {
 public:
  struct File {
    std::filesystem::path path;
    std::string digest;

    // Throws InputError if it no longer has that digest.
    Bytes read() const;
  };

  static Picture filled(Size size, Color color) { return {size, color}; }
  static Picture of(Image image);
  // Both read the header, and throw InputError.
  static Picture from_file(const std::filesystem::path& path);
  static Picture from_jpeg(Bytes file);
  // Pictures with equal keys must have equal pixels. `draw` may run on any thread, and again.
  static Picture drawn(Size size, std::string key, std::function<Image()> draw);

  Size size() const { return size_; }
  // Null unless it is one of filled().
  const Color* plain_color() const { return std::get_if<Color>(&content_); }
  bool is_drawn() const { return std::holds_alternative<std::shared_ptr<const Drawing>>(content_); }
  // Pictures with equal keys have equal pixels and equal JPEG files, in this run and any other.
  std::string key() const;
  // Null unless it came from a JPEG file. Throws InputError if that cannot be read.
  std::shared_ptr<const Bytes> jpeg() const;
  // Throws InputError for a damaged file.
  std::shared_ptr<const Image> load() const;
  // Null unless it is one of from_file(). The three above tell the ReadLog that more than the
  // file's outline matters, and this does not: the caller answers for what a change of its pixels
  // affects.
  const File* file() const;

 private:
  struct Drawing {
    std::string key;
    std::function<Image()> draw;
  };
  using Content = std::variant<Color, std::shared_ptr<const File>, std::shared_ptr<const Image>,
                               std::shared_ptr<const Bytes>, std::shared_ptr<const Drawing>>;
  Picture(Size size, Content content) : size_(size), content_(std::move(content)) {}

  const File* logged_file() const;

  Size size_;
  Content content_;
};

}  // namespace hmic
