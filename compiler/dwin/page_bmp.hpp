#pragma once

#include <optional>
#include <string>

#include "assets/picture.hpp"
#include "compiler/output/output_file.hpp"

// A page's picture as a BMP file. If it is a picture file's and nothing more, its recipe says
// enough to make it again without the project.
namespace hmic::dwin {

// `turned` is for a panel whose glass lies the other way.
OutputFile page_bmp(std::string name, const Picture& picture, bool turned);

// The file that a recipe of page_bmp() converts; nothing for any other recipe.
std::optional<std::string> source_of_page_bmp(const std::string& recipe);

// The same from that file's present content. Throws InputError, also if its size is now another.
OutputFile renew_page_bmp(std::string name, const std::string& recipe);

}  // namespace hmic::dwin
