#include "compiler/source/text_file.hpp"

#include <algorithm>
#include <optional>

#include "support/encoding.hpp"
#include "support/files.hpp"

namespace hmic {
namespace {

constexpr std::size_t kMaxTextBytes = std::size_t{64} << 20U;
constexpr std::string_view kByteOrderMark = "\uFEFF";
constexpr std::string_view kReplacement = "\uFFFD";
constexpr std::size_t npos = std::string_view::npos;

enum class ByteOrder : std::uint8_t { little, big };

// Without a mark, UTF-16 shows in its ASCII characters: their zeros all fall on one side.
std::optional<ByteOrder> utf16_order(ByteView bytes) {
  if (as_text(bytes).starts_with("\xFF\xFE")) return ByteOrder::little;
  if (as_text(bytes).starts_with("\xFE\xFF")) return ByteOrder::big;
  const std::size_t units = bytes.size() / 2;
  std::size_t zeros_first = 0;
  std::size_t zeros_second = 0;
  for (std::size_t i = 0; i < units; ++i) {
    zeros_first += bytes[2 * i] == 0 ? 1 : 0;
    zeros_second += bytes[2 * i + 1] == 0 ? 1 : 0;
  }
  if (zeros_second > std::max(units / 4, 4 * zeros_first)) return ByteOrder::little;
  if (zeros_first > std::max(units / 4, 4 * zeros_second)) return ByteOrder::big;
  return std::nullopt;
}

// Nothing if the last character is cut off or a surrogate has no partner.
std::optional<std::string> from_utf16(ByteView bytes, ByteOrder order) {
  if (bytes.size() % 2 != 0) return std::nullopt;
  const auto unit_at = [&](std::size_t at) -> char32_t {
    if (at >= bytes.size()) return 0;
    return order == ByteOrder::big ? read_be(bytes, at, 2) : read_le(bytes, at, 2);
  };
  std::u32string text;
  for (std::size_t at = 0; at < bytes.size(); at += 2) {
    char32_t code = unit_at(at);
    if (code >= 0xD800 && code <= 0xDFFF) {
      at += 2;
      const char32_t low = unit_at(at);
      if (code > 0xDBFF || low < 0xDC00 || low > 0xDFFF) return std::nullopt;
      code = 0x10000 + ((code - 0xD800) << 10U) + (low - 0xDC00);
    }
    text += code;
  }
  return to_utf8(text);
}

std::string without_mark_and_returns(std::string_view text) {
  while (text.starts_with(kByteOrderMark)) text.remove_prefix(kByteOrderMark.size());
  if (text.find('\r') == npos) return std::string(text);
  std::string result;
  result.reserve(text.size());
  char previous = 0;
  for (const char c : text) {
    if (c != '\n' || previous != '\r') result += c == '\r' ? '\n' : c;
    previous = c;
  }
  return result;
}

// Only ever used to word a message. Western accents stand alone or inside ASCII words, while the
// other scripts make whole words of high bytes, each in its own range.
std::string_view likely_encoding(ByteView bytes) {
  const auto count = [&](int first, int last) {
    return std::ranges::count_if(bytes, [&](int byte) { return byte >= first && byte <= last; });
  };
  const auto is_high = [](std::uint8_t byte) { return byte >= 0x80; };
  const auto is_letter = [](std::uint8_t byte) { return byte >= 'a' && byte <= 'z'; };
  std::ptrdiff_t western = 0;
  for (auto run = bytes.begin(); (run = std::find_if(run, bytes.end(), is_high)) != bytes.end();) {
    const auto end = std::find_if_not(run, bytes.end(), is_high);
    const bool in_word =
        (run != bytes.begin() && is_letter(run[-1])) || (end != bytes.end() && is_letter(*end));
    if (end - run == 1 || (end - run == 2 && in_word)) western += end - run;
    run = end;
  }
  const std::ptrdiff_t high = count(0x80, 0xFF);
  if (4 * count(0x81, 0x83) > high) return "Shift-JIS";
  if (2 * western >= high) return "Windows-1252";
  return 4 * count(0xE0, 0xFF) >= 3 * high ? "Windows-1251" : "GBK";
}

void report_encoding(const std::filesystem::path& path, std::string_view text, std::size_t invalid,
                     SourceFiles& files, Diagnostics& out) {
  const std::string_view encoding = likely_encoding(as_bytes(text));
  const std::string_view through_line = text.substr(0, text.find('\n', invalid));
  const SourceFile& file = files.add_text(path, to_utf8(to_code_points(through_line)));
  out.report(Rule::syntax, file.place(invalid, kReplacement.size()),
             "the byte 0x{:02X} is not UTF-8; the file looks like {}", as_bytes(text)[invalid],
             encoding)
      .help("open it as {}, or as whatever makes its texts readable, and save it as UTF-8",
            encoding);
}

}  // namespace

const SourceFile* read_text_file(const std::filesystem::path& path, const Place& named_at,
                                 SourceFiles& files, Diagnostics& out) {
  Bytes bytes;
  try {
    bytes = read_file(path, kMaxTextBytes);
  } catch (const InputError& error) {
    out.report(Rule::missing_file, named_at, error);
    return nullptr;
  }
  const std::optional<ByteOrder> order = utf16_order(bytes);
  const std::optional<std::string> decoded =
      order ? from_utf16(bytes, *order) : std::string(as_text(bytes));
  if (!decoded || decoded->find('\0') != npos) {
    Diagnostic& finding =
        out.report(Rule::syntax, files.add_binary(path).place(), "this is not a text file: {}",
                   decoded ? "it has NUL bytes" : "it starts like UTF-16 but is damaged")
            .help("check that it is the file you meant, and save it as plain text in UTF-8");
    if (named_at.file != nullptr) finding.note(named_at, "it is named here");
    return nullptr;
  }
  std::string text = without_mark_and_returns(*decoded);
  if (const std::size_t invalid = find_invalid_utf8(text); invalid != npos) {
    report_encoding(path, text, invalid, files, out);
    return nullptr;
  }
  return &files.add_text(path, std::move(text));
}

}  // namespace hmic
