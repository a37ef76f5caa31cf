#pragma once

#include <functional>
#include <string>

#include "compiler/diagnostics/place.hpp"
#include "support/bytes.hpp"
#include "support/workers.hpp"

namespace hmic {

// A file that a back end wants written, and how to make it. Files are made in parallel and written
// one by one, so a project's pictures are never all in memory.
struct OutputFile {
  std::string name;  // Relative to the output folder: "DWIN_SET/13.bin".
  std::function<Bytes(Workers&)> make;
  // Where an InputError from `make` is reported, and under which rule.
  Place place;
  Rule failure = Rule::bad_file;
  // If not empty, it spells out all that the bytes depend on. Then a file that an earlier build
  // made by the same recipe is not made again.
  std::string recipe;
};

}  // namespace hmic
