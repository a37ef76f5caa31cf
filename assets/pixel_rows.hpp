#pragma once

#include <cstdint>
#include <span>

#include "assets/color.hpp"

// The loops that every pixel of every page goes through. They use the vector instructions that the
// processor turns out to have.
namespace hmic {

// By their numbers in a PNG file.
enum class RowFilter : std::uint8_t { none, sub, up, average, paeth };

// Turns a row of differences into pixels. `outside` is what lies to the left of both rows.
void unfilter(RowFilter filter, std::span<Color> row, std::span<const Color> above, Color outside);

// `rgb` has three bytes for each pixel of `row`. Alpha becomes 0.
void spread_rgb(const std::uint8_t* rgb, std::span<Color> row);

// `bgr` has room for three bytes for each pixel of `row`. Alpha is dropped.
void pack_bgr(std::span<const Color> row, std::uint8_t* bgr);

bool is_opaque(std::span<const Color> pixels);

}  // namespace hmic
