#pragma once

#include <filesystem>
#include <string>

namespace hmic {

// Its place on the disk, its size and its dates, among them the one that no program can set back.
// Empty if there is no such file.
std::string file_stamp(const std::filesystem::path& path);

// A stamp that is sure to differ after any later change to the file, even one that restores its
// size and date. That may take a wait of one tick of the system's clock. Empty if there is no such
// file, or if its file system keeps time too coarsely, as FAT does.
std::string lasting_file_stamp(const std::filesystem::path& path);

// Differs after a change to the executable or to a library that it is linked with. Empty if
// unknown.
std::string program_identity();

}  // namespace hmic
