#pragma once

#include <span>
#include <string>
#include <string_view>

#include "compiler/diagnostics/diagnostics.hpp"
#include "compiler/inspect/properties.hpp"

namespace hmic::compatibility {

inline constexpr std::string_view kOrShipTogether =
    "or ship new firmware with these screens, and say 'allow: [breaking-change]'";

struct Touch {
  std::string name;  // May be empty.
  std::string kind;
  inspect::Properties fields;
  Place place;
};

// Firmware switches a page's touch widgets by their position, so each must keep it. They may move
// on the screen, and new ones may follow them. `page` reads "page 'home'".
void report_touch_changes(std::string_view page, const Place& page_place,
                          std::span<const Touch> before, std::span<const Touch> now,
                          Diagnostics& out);

}  // namespace hmic::compatibility
