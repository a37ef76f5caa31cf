#pragma once

#include "compiler/diagnostics/diagnostics.hpp"
#include "compiler/layout/layout.hpp"

namespace hmic::compatibility {

// For builds without names. Pages go by id, and widgets by likeness.
void report_record_changes(const Layout& before, const Layout& now, Diagnostics& out);

}  // namespace hmic::compatibility
