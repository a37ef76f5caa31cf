#pragma once

#include <string>
#include <string_view>

#include "compiler/diagnostics/diagnostics.hpp"
#include "compiler/diagnostics/quantities.hpp"
#include "compiler/layout/layout.hpp"

// Phrases that the checks share.
namespace hmic::checks {

// "'reading'", or for one without a name "this number widget".
std::string subject(const layout::Widget& widget);

// In a built folder, where a name may be empty or shared, that of the file.
std::string name_of(const Layout& layout, std::string_view name, const Place& place);
std::string name_of(const Layout& layout, const layout::FlashFile& file);

// Says that the finding holds for `count` more places, of which `next` is the first.
void note_repeats(Diagnostic& finding, const Place& next, std::size_t count);

// Whether the item declared at `item` has a pin, given where its number comes from.
bool is_pinned(const Place& item, const Place& number);
// How to have the compiler choose another number in place of the one that `key` pins.
std::string how_to_unpin(const Place& item, const Place& number, std::string_view key);

// Completes a finding about a number that leads nowhere. In a project it may stand for something
// that is on the panel already.
void explain_absence(Diagnostic& finding, const Layout& layout, std::string_view section);

}  // namespace hmic::checks
