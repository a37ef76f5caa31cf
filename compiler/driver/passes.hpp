#pragma once

#include <filesystem>
#include <optional>

#include "compiler/back_end.hpp"
#include "compiler/driver/driver.hpp"

// The main flow, from a project on disk to the files that it gives. Each pass goes on with what is
// sound in the result of the last, so one run finds all errors.
namespace hmic {

struct Source {
  Project project;
  LockFile lock;
};

// Parses, resolves and draws.
std::optional<Source> read_source(const ProjectOptions& options, Compilation& compilation);

// Lowers, checks and plans the files, all but hmi.h and hmi.json.
Product run_back_end(Source& source, Compilation& compilation);

}  // namespace hmic
