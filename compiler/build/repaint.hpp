#pragma once

#include <filesystem>

#include "compiler/build/last_build.hpp"
#include "support/workers.hpp"

namespace hmic {

// Brings `output` and `last` up to date without compiling, if all that has changed is the pixels of
// pictures that went nowhere but into BMP pages. False, with neither changed, if it takes more.
bool repaint(const std::filesystem::path& output, const ReadLog::Facts& changed, LastBuild& last,
             Workers& workers);

}  // namespace hmic
