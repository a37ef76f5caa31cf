// Written in the vector types of GCC and Clang, which both compile for any processor.
#include "assets/pixel_rows.hpp"

#include <algorithm>
#include <cstring>

// The loader picks one of the versions. It does so before the thread sanitizer is ready for it.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) && \
    !defined(__SANITIZE_THREAD__)
#define HMIC_FOR_EACH_PROCESSOR __attribute__((target_clones("avx2", "sse4.1", "default")))
#else
#define HMIC_FOR_EACH_PROCESSOR
#endif

namespace hmic {
namespace {

using Block = std::uint8_t __attribute__((vector_size(16)));  // Four pixels.
using Words = std::uint32_t __attribute__((vector_size(16)));
using Pixel = std::uint8_t __attribute__((vector_size(4)));
using Wide = std::int16_t __attribute__((vector_size(16)));  // A pixel, with room for sums.

constexpr std::size_t kBlockPixels = 4;
// A whole block of bytes is moved for four pixels of three, so that many must be left.
constexpr std::size_t kBlockReach = 6;

template <typename Vector>
[[gnu::always_inline]] inline Vector load(const void* from) {
  Vector value;
  std::memcpy(&value, from, sizeof value);
  return value;
}

template <typename Vector>
[[gnu::always_inline]] inline void store(void* to, Vector value) {
  std::memcpy(to, &value, sizeof value);
}

[[gnu::always_inline]] inline Wide widen(const Color& color) {
  const auto bytes = reinterpret_cast<Block>(Words{load<std::uint32_t>(&color)});
  return __builtin_convertvector(__builtin_shufflevector(bytes, bytes, 0, 1, 2, 3, 4, 5, 6, 7),
                                 Wide);
}

[[gnu::always_inline]] inline Pixel narrow(Wide pixel) {
  return __builtin_convertvector(__builtin_shufflevector(pixel, pixel, 0, 1, 2, 3), Pixel);
}

// Of the three neighbours, the nearest to left + above - corner. This form of the test does the
// least after `left` is known, which each pixel must wait for.
[[gnu::always_inline]] inline Wide paeth(Wide left, Wide above, Wide corner) {
  const Wide threshold = corner * 3 - above - left;
  const Wide low = left < above ? left : above;
  const Wide high = left < above ? above : left;
  return threshold > low ? (high > threshold ? corner : low) : high;
}

[[gnu::always_inline]] inline void add_above(std::span<Color> row, std::span<const Color> above) {
  std::size_t x = 0;
  for (; x + kBlockPixels <= row.size(); x += kBlockPixels) {
    store(&row[x], load<Block>(&row[x]) + load<Block>(&above[x]));
  }
  for (; x < row.size(); ++x) store(&row[x], load<Pixel>(&row[x]) + load<Pixel>(&above[x]));
}

[[gnu::always_inline]] inline Block repeat(const Color& color) {
  return reinterpret_cast<Block>(Words{} + load<std::uint32_t>(&color));
}

[[gnu::always_inline]] inline bool is_zero(Block block) {
  using Halves = std::uint64_t __attribute__((vector_size(16)));
  const auto halves = reinterpret_cast<Halves>(block);
  return (halves[0] | halves[1]) == 0;
}

// Most of a screen is flat. Where nothing is added and the row above is of one colour, Paeth's
// filter repeats the pixel on the left, with no need to go one by one. Returns where that ends.
[[gnu::always_inline]] inline std::size_t fill_flat_run(std::span<Color> row,
                                                        std::span<const Color> above,
                                                        std::size_t x) {
  const Block left = repeat(row[x - 1]);
  const Block corner = repeat(above[x - 1]);
  while (x + kBlockPixels <= row.size() &&
         is_zero(load<Block>(&row[x]) | (load<Block>(&above[x]) ^ corner))) {
    store(&row[x], left);
    x += kBlockPixels;
  }
  return x;
}

}  // namespace

HMIC_FOR_EACH_PROCESSOR
void unfilter(RowFilter filter, std::span<Color> row, std::span<const Color> above, Color outside) {
  Wide left = widen(outside);
  Wide corner = left;
  const auto add = [&](std::size_t x, Wide predicted) __attribute__((always_inline)) {
    left = (widen(row[x]) + predicted) & 0xFF;
    store(&row[x], narrow(left));
  };
  switch (filter) {
    case RowFilter::none:
      for (Color& pixel : row) store(&pixel, load<Pixel>(&pixel) + load<Pixel>(&outside));
      return;
    case RowFilter::sub:
      for (std::size_t x = 0; x < row.size(); ++x) add(x, left);
      return;
    case RowFilter::up:
      return add_above(row, above);
    case RowFilter::average:
      for (std::size_t x = 0; x < row.size(); ++x) add(x, (left + widen(above[x])) >> 1);
      return;
    case RowFilter::paeth:
      for (std::size_t x = 0; x < row.size(); x = fill_flat_run(row, above, x)) {
        for (const std::size_t end = std::min(x + kBlockPixels, row.size()); x < end; ++x) {
          const Wide up = widen(above[x]);
          add(x, paeth(left, up, corner));
          corner = up;
        }
      }
  }
}

HMIC_FOR_EACH_PROCESSOR
void spread_rgb(const std::uint8_t* rgb, std::span<Color> row) {
  constexpr Block kColors = {255, 255, 255, 0, 255, 255, 255, 0,
                             255, 255, 255, 0, 255, 255, 255, 0};
  std::size_t x = 0;
  for (; x + kBlockReach <= row.size(); x += kBlockPixels) {
    const auto in = load<Block>(rgb + 3 * x);
    store(&row[x], kColors & __builtin_shufflevector(in, in, 0, 1, 2, 0, 3, 4, 5, 0, 6, 7, 8, 0, 9,
                                                     10, 11, 0));
  }
  for (; x < row.size(); ++x) row[x] = {rgb[3 * x], rgb[3 * x + 1], rgb[3 * x + 2], 0};
}

HMIC_FOR_EACH_PROCESSOR
void pack_bgr(std::span<const Color> row, std::uint8_t* bgr) {
  std::size_t x = 0;
  for (; x + kBlockReach <= row.size(); x += kBlockPixels) {
    const auto in = load<Block>(&row[x]);
    store(bgr + 3 * x,
          __builtin_shufflevector(in, in, 2, 1, 0, 6, 5, 4, 10, 9, 8, 14, 13, 12, 0, 0, 0, 0));
  }
  for (; x < row.size(); ++x) {
    bgr[3 * x] = row[x].blue;
    bgr[3 * x + 1] = row[x].green;
    bgr[3 * x + 2] = row[x].red;
  }
}

bool is_opaque(std::span<const Color> pixels) {
  Block all = ~Block{};
  std::size_t x = 0;
  for (; x + 2 * kBlockPixels <= pixels.size(); x += 2 * kBlockPixels) {
    all &= load<Block>(&pixels[x]) & load<Block>(&pixels[x + kBlockPixels]);
  }
  int alpha = all[3] & all[7] & all[11] & all[15];
  for (; x < pixels.size(); ++x) alpha &= pixels[x].alpha;
  return alpha == 255;
}

}  // namespace hmic
