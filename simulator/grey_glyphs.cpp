#include <algorithm>

#include "fontgen/grey_format.hpp"
#include "simulator/glyphs.hpp"
#include "support/dgus_container.hpp"

namespace hmic::sim {
namespace {

using namespace grey_format;

constexpr int kFullInk = 15;

struct GreyTable {
  std::size_t offset = 0;
  Size cell;
  bool stores_whole_cells = false;
};

class GreyGlyphs final : public Glyphs {
 public:
  GreyGlyphs(SharedBytes file, GreyTable table, int scale)
      : Glyphs({table.cell.width * scale / kFullScale, table.cell.height * scale / kFullScale}),
        file_(std::move(file)),
        table_(table),
        scale_(scale) {
    // Nothing says how long the table is, but it ends before the first glyph.
    std::size_t table_end = file_->size();
    for (int code = 0; code < kEntries; ++code) {
      if (const auto pixels = entry_of(code).pixels) table_end = std::min(table_end, *pixels);
    }
    has_wide_codes_ = table_end >= table_.offset + 0x10000 * kEntryBytes;
  }

  bool has_wide_codes() const override { return has_wide_codes_; }

  int advance(std::uint16_t code) const override {
    return entry_of(code).width * scale_ / kFullScale;
  }

  void draw(Surface& surface, Point at, std::uint16_t code, Pixel color) const override {
    const Entry entry = entry_of(code);
    const int width = table_.stores_whole_cells ? table_.cell.width : entry.width;
    const auto size = static_cast<std::size_t>(divide_up(width * table_.cell.height, 2));
    if (!entry.pixels || *entry.pixels + size > file_->size()) return;
    const std::uint8_t* const pairs = file_->data() + *entry.pixels;
    const Rect box = {at.x, at.y, width * scale_ / kFullScale, cell().height};
    surface.each_pixel(box, [&](Point on, Pixel& pixel) {
      const int index =
          (on.y - at.y) * kFullScale / scale_ * width + (on.x - at.x) * kFullScale / scale_;
      const int ink = index % 2 == 0 ? pairs[index / 2] >> 4 : pairs[index / 2] & 0xF;
      if (ink != 0) pixel = blend(pixel, color, ink, kFullInk);
    });
  }

 private:
  struct Entry {
    int width = 0;
    std::optional<std::size_t> pixels;
  };

  Entry entry_of(int code) const {
    const std::size_t at = table_.offset + code * kEntryBytes;
    if ((code >= kEntries && !has_wide_codes_) || at + kEntryBytes > file_->size()) return {};
    const std::uint32_t mark = read_be(*file_, at + 1, 4);
    if (mark < kGlyphMark) return {(*file_)[at]};
    return {(*file_)[at], mark - kGlyphMark};
  }

  SharedBytes file_;
  GreyTable table_;
  int scale_;
  bool has_wide_codes_ = false;
};

GreyTable directory_entry(ByteView file, int width) {
  const std::size_t at = kDirectory + (width - kNarrowestWidget) * kDirectoryEntryBytes;
  if (at + kDirectoryEntryBytes > file.size() || file[at] != 0x5A) return {};
  return {read_be(file, at + 4, 4), {file[at + 1], file[at + 2]}};
}

}  // namespace

GreyKind grey_kind_of(ByteView file) {
  for (const GreyKind kind : {GreyKind::one_size, GreyKind::by_width}) {
    if (DgusContainer{"DGUS_2", static_cast<std::uint8_t>(kind)}.starts(file)) return kind;
  }
  return GreyKind::none;
}

SharedGlyphs grey_glyphs_by_width(SharedBytes file, int width) {
  if (width < kNarrowestWidget || width > kWidestWidget) return nullptr;
  GreyTable table = directory_entry(*file, width);
  if (table.offset == 0) return nullptr;
  for (int other = kNarrowestWidget; other <= kWidestWidget; ++other) {
    const GreyTable sharer = directory_entry(*file, other);
    if (sharer.offset != table.offset) continue;
    table.cell.height = std::max(table.cell.height, sharer.cell.height);
  }
  return std::make_shared<GreyGlyphs>(std::move(file), table, kFullScale);
}

SharedGlyphs grey_glyphs_scaled(SharedBytes file, int scale) {
  if (file->size() < kOneSizeTable) return nullptr;
  const GreyTable table = {kOneSizeTable, {(*file)[kOneSizeCell], (*file)[kOneSizeCell + 1]}, true};
  return std::make_shared<GreyGlyphs>(std::move(file), table, scale > 0 ? scale : kFullScale);
}

}  // namespace hmic::sim
