#pragma once

#include <optional>

#include "compiler/diagnostics/diagnostics.hpp"

namespace hmic {

// Word processors and Chinese keyboards give characters that pass for a space, a dash or a comma.
// This names the first one in what an error objects to, unless its message does.
std::optional<Note> look_alike_in(const Diagnostic& finding);

}  // namespace hmic
