#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "compiler/card/fat_reader.hpp"
#include "support/bytes.hpp"

namespace hmic::card {

struct File {
  std::string name;  // UTF-8. No two may differ only in letter case.
  Bytes content;
};

struct Image {
  Bytes start;
  std::uintmax_t zeros = 0;  // The free space, which follows.

  std::uintmax_t size() const { return start.size() + zeros; }
};

// An MBR and one FAT32 partition, whose root has one folder. The same files give the same bytes.
// Throws LimitError if there are more than a folder can list.
Image make_image(std::string_view folder, std::span<const File> files);

// Whether make_image wrote it. The copy of a whole card does not count, since it is longer.
bool is_own_image(const ReadAt& read);

}  // namespace hmic::card
