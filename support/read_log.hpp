#pragma once

#include <filesystem>
#include <map>
#include <span>
#include <string>
#include <utility>

#include "support/bytes.hpp"

namespace hmic {

// All that the process learns from the file system while this lives, from any thread. It is kept
// where files are read, so that no reader can forget to declare an input. One at a time.
class ReadLog {
 public:
  // An `outline` is a file's content too, but of a picture that has only been measured.
  enum class Aspect : char {
    content = 'c',
    outline = 'o',
    listing = 'l',
    kind = 'k',
    real_path = 'r'
  };
  static bool is_of_bytes(Aspect aspect) {
    return aspect == Aspect::content || aspect == Aspect::outline;
  }
  // A digest of what was seen, by aspect and path.
  using Facts = std::map<std::pair<Aspect, std::string>, std::string>;

  ReadLog();
  ReadLog(const ReadLog&) = delete;
  ReadLog& operator=(const ReadLog&) = delete;
  ~ReadLog();

  // Something that changed between two looks has an empty digest, which nothing matches.
  static Facts facts();
  // What a look would give now. The look itself is not logged.
  static std::string look(Aspect aspect, const std::filesystem::path& path);
  static Facts no_longer_true(const Facts& facts);

  // These do nothing while there is no log.
  static void note_content(const std::filesystem::path& path, ByteView bytes);
  static void note_digest(Aspect aspect, const std::filesystem::path& path,
                          const std::string& digest);
  // For a file that matters, but is read later or not at all.
  static void note_file(const std::filesystem::path& path);
  static void note_unreadable(const std::filesystem::path& path);
  static void note_listing(const std::filesystem::path& folder, std::span<const std::string> names);
  static void note_kind(const std::filesystem::path& path, std::filesystem::file_status status);
  // The process itself has given the file this content.
  static void note_written(const std::filesystem::path& path, ByteView bytes);
};

}  // namespace hmic
