#pragma once

#include <filesystem>

#include "compiler/card/fat_reader.hpp"
#include "compiler/diagnostics/diagnostics.hpp"

namespace hmic::card {

// An ordinary file that is named *.img, or starts as a disk does.
bool is_image(const std::filesystem::path& path);

struct Partition {
  std::uint64_t start = 0;  // In bytes.
  Volume volume;
};

// Reports what would make a panel ignore the card. There is a result if it has a FAT32 partition,
// whatever else is wrong.
std::optional<Partition> check_format(const ReadAt& read, const Place& image, Diagnostics& out);

}  // namespace hmic::card
