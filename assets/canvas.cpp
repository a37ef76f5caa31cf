#include "assets/canvas.hpp"

#include <fmt/core.h>

#include <cstring>

#include "support/error.hpp"

namespace hmic {
namespace {

cairo_t* new_context(Size size) {
  cairo_surface_t* surface =
      cairo_image_surface_create(CAIRO_FORMAT_ARGB32, size.width, size.height);
  cairo_t* context = cairo_create(surface);
  cairo_surface_destroy(surface);
  return context;
}

// Cairo's pixel is a native word, with the colours multiplied by alpha.
std::uint32_t pack(Color color) {
  const std::uint32_t alpha = color.alpha;
  const auto scaled = [&](std::uint32_t part) {
    return alpha == 255 ? part : (part * alpha + 127) / 255;
  };
  return alpha << 24U | scaled(color.red) << 16U | scaled(color.green) << 8U | scaled(color.blue);
}

Color unpack(std::uint32_t pixel) {
  const std::uint32_t alpha = pixel >> 24U;
  if (alpha == 0) return {0, 0, 0, 0};
  const auto part = [&](unsigned shift) {
    const std::uint32_t stored = pixel >> shift & 0xFFU;
    return static_cast<std::uint8_t>(
        alpha == 255 ? stored : std::min(255U, (stored * 255 + alpha / 2) / alpha));
  };
  return {part(16), part(8), part(0), static_cast<std::uint8_t>(alpha)};
}

}  // namespace

Canvas::Canvas(Size size) : size_(size), context_(new_context(size), cairo_destroy) {
  if (cairo_status(context()) == CAIRO_STATUS_SUCCESS) return;
  throw LimitError(fmt::format("a picture of {}x{} cannot be drawn", size.width, size.height),
                   "make it smaller");
}

// Rows of four-byte pixels have no padding.
Canvas::Canvas(const Image& image) : Canvas(image.size) {
  cairo_surface_flush(surface());
  unsigned char* target = cairo_image_surface_get_data(surface());
  for (const Color color : image.pixels) {
    const std::uint32_t pixel = pack(color);
    std::memcpy(target, &pixel, sizeof pixel);
    target += sizeof pixel;
  }
  cairo_surface_mark_dirty(surface());
}

Image Canvas::image() const {
  if (const cairo_status_t status = cairo_status(context()); status != CAIRO_STATUS_SUCCESS) {
    throw InputError(fmt::format("the picture cannot be drawn: {}", cairo_status_to_string(status)),
                     "give its parts sizes nearer to that of the screen");
  }
  cairo_surface_flush(surface());
  const unsigned char* source = cairo_image_surface_get_data(surface());
  Image result = Image::filled(size_, {});
  for (Color& color : result.pixels) {
    std::uint32_t pixel = 0;
    std::memcpy(&pixel, source, sizeof pixel);
    source += sizeof pixel;
    color = unpack(pixel);
  }
  return result;
}

}  // namespace hmic
