#include "assets/picture_reader.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <string_view>

#include "assets/picture_formats.hpp"
#include "support/error.hpp"
#include "support/spelling.hpp"

namespace hmic {
namespace {

using namespace std::string_view_literals;

struct Reader {
  std::string_view signature;
  Size (*size)(ByteView);
  Image (*decode)(ByteView);
  std::array<std::string_view, 2> extensions;
  bool (*is_plain)(ByteView) = nullptr;
};

constexpr Reader kReaders[] = {
    {kPngSignature, png_size, decode_png, {".png"}, is_png_upright},
    {"\xFF\xD8\xFF", jpeg_size, decode_jpeg, {".jpg", ".jpeg"}, is_jpeg_upright_without_inks},
    {"BM", bmp_size, decode_bmp, {".bmp"}},
    {"GIF8", gif_size, decode_gif, {".gif"}},
};

// What designers' tools save, so that the message can say what the file really is.
struct OtherFormat {
  std::string_view name;
  std::size_t offset;
  std::string_view signature;
};

constexpr OtherFormat kOtherFormats[] = {
    {"WebP", 8, "WEBP"},
    {"TIFF", 0, "II*\0"sv},
    {"TIFF", 0, "MM\0*"sv},
    {"Photoshop (PSD)", 0, "8BPS"},
    {"GIMP (XCF)", 0, "gimp xcf"},
    {"AVIF", 4, "ftypavi"},
    {"HEIC", 4, "ftyphe"},
    {"HEIC", 4, "ftypmif1"},
    {"JPEG 2000", 4, "jP  "},
    {"JPEG XL", 4, "JXL "},
    {"JPEG XL", 0, "\xFF\x0A"},
    {"PDF", 0, "%PDF"},
    {"Windows icon", 0, "\0\0\1\0"sv},
};

constexpr std::size_t kSniffedBytes = 4096;

// Empty if the format is not known.
std::string_view other_format_name(std::string_view head) {
  for (const OtherFormat& format : kOtherFormats) {
    if (head.size() > format.offset && head.substr(format.offset).starts_with(format.signature)) {
      return format.name;
    }
  }
  return head.find("<svg") == std::string_view::npos ? "" : "SVG";
}

[[noreturn]] void refuse(std::string_view head) {
  if (head.empty()) throw InputError("the file is empty", "export the picture again");
  const std::string_view name = other_format_name(head);
  throw InputError(name.empty()
                       ? "the file is not a PNG, JPEG, BMP or GIF picture"
                       : fmt::format("the file is in {} format, not PNG, JPEG, BMP or GIF", name),
                   "export the picture as PNG");
}

const Reader& reader_for(ByteView file) {
  const std::string_view head = as_text(file).substr(0, kSniffedBytes);
  for (const Reader& reader : kReaders) {
    if (head.starts_with(reader.signature)) return reader;
  }
  refuse(head);
}

class CutOff : public InputError {
 public:
  using InputError::InputError;
};

// A reader sees only what is left of the file, so where that ends is added here.
template <typename Result>
Result read_with(Result (*read)(ByteView), ByteView file) {
  try {
    return read(file);
  } catch (const CutOff& error) {
    throw InputError(fmt::format("{} at offset 0x{:X}", error.what(), file.size()), error.cure());
  }
}

}  // namespace

Size picture_size(ByteView file) { return read_with(reader_for(file).size, file); }

Image decode_picture(ByteView file) { return read_with(reader_for(file).decode, file); }

bool suits_any_reader(ByteView file, std::string_view extension) {
  const Reader& reader = reader_for(file);
  return !extension.empty() && std::ranges::count(reader.extensions, to_lower(extension)) > 0 &&
         (reader.is_plain == nullptr || reader.is_plain(file));
}

Size checked_picture_size(std::int64_t width, std::int64_t height) {
  if (width < 1 || height < 1) {
    throw InputError(fmt::format("the picture gives its size as {}x{}", width, height),
                     "export the picture again");
  }
  if (width > kMaxPictureSide || height > kMaxPictureSide) {
    throw LimitError(fmt::format("the picture is {}x{}, and the limit is {} pixels a side", width,
                                 height, kMaxPictureSide),
                     "scale it down to the size it has on the screen");
  }
  return {static_cast<int>(width), static_cast<int>(height)};
}

ByteView take_bytes(ByteView& rest, std::size_t count, std::string_view format) {
  if (count > rest.size()) throw_cut_off(format);
  const ByteView taken = rest.first(count);
  rest = rest.subspan(count);
  return taken;
}

void throw_cut_off(std::string_view format) {
  throw CutOff(fmt::format("the {} file is cut off", format), "copy or export the picture again");
}

void throw_unreadable(std::string_view format, std::string_view reason) {
  throw InputError(fmt::format("the {} file cannot be decoded: {}", format, reason),
                   "export the picture again, as PNG");
}

}  // namespace hmic
