#pragma once

#include <string>
#include <string_view>

namespace hmic {

// Joins letters with their accents (NFC), which macOS keeps apart. Text with nothing to join stays
// as it is, since NFC would also swap characters such as the ohm sign for their look-alikes.
std::string compose_accents(std::string_view text);

// The same for texts that differ only in letter case or in how accents are stored.
std::string fold_case(std::string_view text);

}  // namespace hmic
