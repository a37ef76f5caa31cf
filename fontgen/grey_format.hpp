#pragma once

#include <cstddef>
#include <cstdint>

// After the container's header comes a table with five bytes for each code: a width, then F0000000
// plus the glyph's offset. Pixels have four bits, the high ones first, and rows are not padded.
//
// In a font of one size, every glyph is a whole cell with its ink to the left. In a font by width,
// a glyph is as wide as its entry says, and a directory names a table for each width of widget.
namespace hmic::grey_format {

inline constexpr int kEntries = 0x100;
inline constexpr std::size_t kEntryBytes = 5;
inline constexpr std::uint32_t kGlyphMark = 0xF0000000;
inline constexpr std::uint32_t kLineFeedMark = 0x20000000;
inline constexpr std::uint32_t kReturnMark = 0x10000000;
inline constexpr std::uint32_t kSpaceMark = 0x30000000;

inline constexpr std::size_t kOneSizeCell = 0x14;
inline constexpr std::size_t kOneSizeTable = 0x100;

inline constexpr std::size_t kDirectory = 0x20;
inline constexpr std::size_t kDirectoryEntryBytes = 8;
inline constexpr std::size_t kByWidthTable = 0x800;
inline constexpr int kNarrowestWidget = 4;
inline constexpr int kWidestWidget = 255;

}  // namespace hmic::grey_format
