#pragma once

#include <functional>

#include "support/read_log.hpp"

namespace hmic {

// Returns true once one of the facts no longer holds and the files are at rest, so that half a save
// is not taken for the whole. Returns false as soon as `is_stopped` says so.
bool wait_for_change(const ReadLog::Facts& facts, const std::function<bool()>& is_stopped);

}  // namespace hmic
