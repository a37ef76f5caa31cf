#pragma once

#include <filesystem>
#include <functional>
#include <span>
#include <string_view>
#include <vector>

#include "compiler/output/output_file.hpp"

// `build --since`: a second card folder, with only the files that a panel does not have yet.
namespace hmic {

inline constexpr std::string_view kUpdateFolder = "update";

// Of the `files` in `card_folder`, those that differ from the ones in the built folder `old`, under
// their names in the update. `content_of` may throw InputError, and so does an unreadable `old`.
std::vector<OutputFile> update_files(std::span<const OutputFile> files,
                                     std::string_view card_folder, const std::filesystem::path& old,
                                     const std::function<Bytes(const OutputFile&)>& content_of,
                                     Workers& workers);

// Puts the files of `old` into the ReadLog, unless they are those that the build replaces.
void note_as_input(const std::filesystem::path& old, const std::filesystem::path& output);

}  // namespace hmic
