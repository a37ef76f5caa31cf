#pragma once

#include <string>
#include <vector>

#include "compiler/interface/interface.hpp"

namespace hmic::firmware {

inline constexpr int kFormatVersion = 1;

// hmi.json. Keys are sorted, so moving a declaration changes nothing.
std::string format_json(const Interface& described, const std::vector<std::string>& files);

}  // namespace hmic::firmware
