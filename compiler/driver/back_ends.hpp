#pragma once

#include "compiler/back_end.hpp"

namespace hmic {

BackEnd& back_end_for(const Target& target);

}  // namespace hmic
