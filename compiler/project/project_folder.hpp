#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

#include "compiler/diagnostics/diagnostics.hpp"

// The files that a project has on disk.
namespace hmic {

inline constexpr std::string_view kProjectFileName = "hmic.yaml";
inline constexpr std::string_view kLockFileName = "hmic.lock";
inline constexpr std::string_view kCacheFolder = ".hmic";
inline constexpr std::string_view kProjectGitIgnore = "/out/\n/.hmic/\n";

// The main file of the project at `path`.
std::optional<std::filesystem::path> find_project(const std::filesystem::path& path,
                                                  Diagnostics& out);

// A line that tells the user how to build the project in `folder`.
std::string how_to_compile(const std::filesystem::path& folder);

// True for a file that is not a project.
bool is_built_file(const std::filesystem::path& path);

}  // namespace hmic
