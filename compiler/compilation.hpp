#pragma once

#include "compiler/diagnostics/diagnostics.hpp"
#include "compiler/source/node_arena.hpp"
#include "support/cache.hpp"
#include "support/workers.hpp"

namespace hmic {

// What all stages of one run share. It outlives their results, which point into it.
struct Compilation {
  explicit Compilation(int jobs = 0) : workers(jobs) {}

  SourceFiles files;
  NodeArena nodes;
  Diagnostics diagnostics;
  Workers workers;
  Cache cache;  // Only a build opens it.
};

}  // namespace hmic
