#pragma once

#include <optional>

#include "compiler/drawing/scene.hpp"
#include "compiler/source/value.hpp"

// Picture files as parts of a scene.
namespace hmic::drawing {

// At the origin, in its own size. Nothing, once reported, if the file is unusable.
std::optional<Artwork> read_artwork(const Value& file);

}  // namespace hmic::drawing
