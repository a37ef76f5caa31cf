#include "compiler/dacai/stream_file.hpp"

#include <algorithm>
#include <fstream>

#include "compiler/dacai/frames.hpp"
#include "compiler/project/project_folder.hpp"
#include "support/files.hpp"
#include "support/spelling.hpp"

namespace hmic::dacai {
namespace {

constexpr std::size_t kMostStreamBytes = std::size_t{4} << 20U;
constexpr std::size_t kTellingBytes = 8 * kMostFrameBytes;

Bytes read_head(const std::filesystem::path& path) {
  std::string head(kTellingBytes, '\0');
  std::ifstream file(path, std::ios::binary);
  file.read(head.data(), static_cast<std::streamsize>(head.size()));
  head.resize(static_cast<std::size_t>(file.gcount()));
  return to_bytes(head);
}

// A font or a picture may hold a frame by chance, but neither starts with one nor is full of them.
bool looks_like_stream(ByteView head) {
  std::size_t framed = 0;
  for (const Piece& piece : read_capture(head).pieces) {
    if (piece.offset == 0 && !piece.body.empty()) return true;
    if (piece.command != nullptr) framed += piece.bytes.size();
  }
  return 4 * framed > head.size();
}

std::string describe_damage(const Piece& piece) {
  const std::string bytes = count_of(static_cast<long long>(piece.bytes.size()), "byte");
  switch (piece.kind) {
    case Piece::Kind::bad_crc:
      return fmt::format("a frame has the CRC 0x{:04X} in place of 0x{:04X}", piece.crc,
                         piece.right_crc);
    case Piece::Kind::too_long:
      return fmt::format("a frame has {}, and the panel takes {}", bytes, kMostFrameBytes);
    case Piece::Kind::cut_off:
      return fmt::format("a frame is cut off after {}", bytes);
    default:
      return fmt::format("the stream has {} outside any frame", bytes);
  }
}

void report_damage(const Capture& capture, SourceFile& file, Diagnostics& out) {
  const auto first = std::ranges::find_if(capture.pieces, &Piece::is_damaged);
  if (first == capture.pieces.end()) return;
  const auto others = std::ranges::count_if(capture.pieces, &Piece::is_damaged) - 1;
  out.report(
         Rule::bad_file, file.place(first->offset, first->bytes.size()), "at 0x{:04X}, {}{}",
         first->offset, describe_damage(*first),
         others == 0 ? "" : fmt::format("; there is more damage in {}", count_of(others, "place")))
      .help("check the baud rate and the wiring, and capture whole frames");
}

}  // namespace

bool is_stream_file(const std::filesystem::path& path, const Target* target) {
  if (!is_built_file(path)) return false;
  return target != nullptr ? target->id == kDacai : looks_like_stream(read_head(path));
}

std::optional<Bytes> read_stream_file(const std::filesystem::path& path, Compilation& compilation) {
  Diagnostics& out = compilation.diagnostics;
  try {
    Bytes stream = read_file(path, kMostStreamBytes);
    report_damage(read_capture(stream), compilation.files.add_binary(path), out);
    return stream;
  } catch (const LimitError& error) {
    out.report(Rule::bad_file, {}, error);
  } catch (const InputError& error) {
    out.report(Rule::missing_file, {}, error);
  }
  return std::nullopt;
}

}  // namespace hmic::dacai
