#pragma once

#include <optional>

#include "compiler/driver/driver.hpp"
#include "compiler/inspect/listing.hpp"

namespace hmic::inspect {

// Of a project, a built folder, or one file of such a folder. No checks are run, so an error means
// that something could not be read. A built folder or file still gives what is sound in it.
std::optional<Listing> list_input(const InputOptions& options, Compilation& compilation);

}  // namespace hmic::inspect
