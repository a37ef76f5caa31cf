#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "compiler/compilation.hpp"
#include "compiler/layout/layout.hpp"
#include "compiler/output/output_file.hpp"

namespace hmic::dwin {

inline constexpr std::string_view kCardFolder = "DWIN_SET";

// The files of DWIN_SET; `layout` must outlive them. If the run has errors already, the files are
// only good for finding more: they leave out what the checks refuse, so that it is not said twice.
std::vector<OutputFile> card_files(const Layout& layout, const Compilation& compilation);

// The content of a layout::SoundLibrary.
Bytes encode_sound_library(const Layout& layout);

// Within the folder: "13.bin", "24_icons.ico".
std::string table_name(int slot);
std::string file_name(const layout::FlashFile& file);
// The same, unless the panel wants otherwise: "untested-13.bin", "24.ICO".
std::string table_name(int slot, const RecordPanel& panel);
std::string file_name(const layout::FlashFile& file, const RecordPanel& panel);

// Empty if the files lie straight in the output folder.
std::string_view card_folder(const RecordPanel& panel);

}  // namespace hmic::dwin
