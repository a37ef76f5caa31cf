#pragma once

#include <span>
#include <string>
#include <string_view>

#include "compiler/diagnostics/diagnostics.hpp"
#include "compiler/inspect/properties.hpp"
#include "compiler/layout/layout.hpp"

namespace hmic::compatibility {

inline constexpr std::string_view kOrShipTogether =
    "or ship new firmware with these screens, and say 'allow: [breaking-change]'";

struct Touch {
  std::string name;  // May be empty.
  std::string kind;
  inspect::Properties fields;
  Place place;
  std::string destination;  // The bits of RAM that its variable names, where names are compared.
};

// Without its looks, which would only keep it from being recognised.
Touch touch_of(const layout::Widget& widget);

// Firmware switches a page's touch widgets by their position, so each must keep it, and report
// as it did. They may move on the screen, and new ones may follow them. `page` reads "page 'home'".
void report_touch_changes(std::string_view page, const Place& page_place,
                          std::span<const Touch> before, std::span<const Touch> now,
                          Diagnostics& out);

}  // namespace hmic::compatibility
