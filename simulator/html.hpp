#pragma once

#include <string>
#include <string_view>

namespace hmic::sim {

// Valid UTF-8 that stays text, in an element or between an attribute's quotes.
std::string escape_html(std::string_view text);

}  // namespace hmic::sim
