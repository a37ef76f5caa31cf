#pragma once

#include <span>
#include <vector>

#include "compiler/inspect/listing.hpp"

namespace hmic::inspect {

// "number at 40,60"
std::string label(const Widget& widget);

// What became of a widget.
struct Fate {
  int position = layout::kNone;  // Among the later widgets; kNone if it was removed.
  bool reordered = false;        // It has passed others, rather than been shifted by them.
};

// Records have no identity, so this judges by likeness. There is a fate for each of `before`.
std::vector<Fate> match_widgets(std::span<const Widget> before, std::span<const Widget> after);

}  // namespace hmic::inspect
