#pragma once

#include <filesystem>
#include <string>

#include "compiler/driver/driver.hpp"
#include "support/read_log.hpp"

// Brings an output folder up to date, with no more work than the changes call for.
namespace hmic {

struct BuildOptions {
  ProjectOptions project;
  std::filesystem::path output;   // If empty, "out" beside the project.
  std::filesystem::path since;    // A built folder, to write an update for.
  std::filesystem::path depfile;  // Where to list the inputs, for make or Ninja.
  bool locked = false;            // Fail rather than change hmic.lock.
  bool force = false;             // Replace and delete files that hmic did not write.
  bool strict = false;            // Warnings are errors.
  bool use_cache = true;
  bool colored = false;  // The findings are for a terminal.
};

struct BuildReport {
  bool succeeded = false;  // If not, the output is as it was.
  // Both are for people. A build with nothing to do repeats those of the last one.
  std::string findings;
  std::string summary;
  ReadLog::Facts inputs;
};

// Notes are about what the user has accepted, so a build keeps quiet about them: but never about a
// danger to the panel, nor about the files that '--force' has just destroyed.
std::vector<Diagnostic> findings_of_build(const Diagnostics& reported, bool forced = false);

BuildReport build_project(const BuildOptions& options, Compilation& compilation);

}  // namespace hmic
