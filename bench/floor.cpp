// The least that a build of PNG pages must do: inflate each file, and write as many bytes.
// Usage: hmic_floor OUT PNG...
#include <libdeflate.h>

#include <cstdio>
#include <memory>
#include <stdexcept>

#include "support/files.hpp"
#include "support/posix.hpp"
#include "support/workers.hpp"

namespace {

using namespace hmic;

// For 8-bit RGB, as projects.py makes it.
Bytes inflate_rows(ByteView png) {
  Bytes packed;
  for (ByteView rest = png.subspan(8); as_text(rest.subspan(4, 4)) != "IEND";) {
    const std::size_t length = read_be(rest, 0, 4);
    if (as_text(rest.subspan(4, 4)) == "IDAT") append(packed, rest.subspan(8, length));
    rest = rest.subspan(12 + length);
  }
  Bytes rows((1 + std::size_t{3} * read_be(png, 16, 4)) * read_be(png, 20, 4));
  const std::unique_ptr<libdeflate_decompressor, decltype(&libdeflate_free_decompressor)> inflater(
      libdeflate_alloc_decompressor(), libdeflate_free_decompressor);
  if (libdeflate_zlib_decompress(inflater.get(), packed.data(), packed.size(), rows.data(),
                                 rows.size(), nullptr) != LIBDEFLATE_SUCCESS) {
    throw std::runtime_error("this is not a plain RGB file");
  }
  return rows;
}

}  // namespace

int main(int argc, char** argv) try {
  const std::vector<std::filesystem::path> paths(argv + 1, argv + argc);
  const std::filesystem::path& output = paths.at(0);
  keep_freed_memory();
  Workers(2).for_each(paths.size() - 1, [&](std::size_t i) {
    write_file(output / paths[i + 1].filename(), inflate_rows(read_file(paths[i + 1])));
  });
} catch (const std::exception& error) {
  std::fputs(error.what(), stderr);
  return 1;
}
