// The record is a series of texts, each after its length. Three come first; then each input and
// each item of the receipt has a letter for its kind with its name, and two texts more.
#include "compiler/build/last_build.hpp"

#include <array>
#include <vector>

namespace hmic {
namespace {

constexpr std::size_t kLengthBytes = 4;
constexpr std::size_t kTextsInRow = 3;
constexpr char kOutput = '>';  // The other kinds are ReadLog's aspects.

std::vector<std::string_view> texts_in(ByteView bytes) {
  std::vector<std::string_view> texts;
  for (ByteView rest = bytes; rest.size() >= kLengthBytes;) {
    texts.push_back(as_text(rest).substr(kLengthBytes, read_le(rest, 0, kLengthBytes)));
    rest = rest.subspan(kLengthBytes + texts.back().size());
  }
  return texts;
}

void append_row(Bytes& bytes, const std::array<std::string_view, kTextsInRow>& texts) {
  for (const std::string_view text : texts) {
    append_le(bytes, kLengthBytes, text.size());
    append(bytes, as_bytes(text));
  }
}

}  // namespace

LastBuild LastBuild::decode(ByteView bytes) {
  const std::vector<std::string_view> texts = texts_in(bytes);
  if (texts.empty() || texts.size() % kTextsInRow != 0) return {};
  LastBuild last = {std::string(texts[0]), std::string(texts[1]), std::string(texts[2])};
  for (std::size_t row = kTextsInRow; row < texts.size(); row += kTextsInRow) {
    if (texts[row].empty()) return {};
    const char kind = texts[row].front();
    const std::string name(texts[row].substr(1));
    if (kind == kOutput) {
      last.receipt.items[name] = {std::string(texts[row + 1]), std::string(texts[row + 2])};
    } else {
      last.inputs[{static_cast<ReadLog::Aspect>(kind), name}] = texts[row + 2];
    }
  }
  return last;
}

Bytes LastBuild::encode() const {
  Bytes bytes;
  append_row(bytes, {request, findings, summary});
  for (const auto& [subject, digest] : inputs) {
    append_row(bytes, {static_cast<char>(subject.first) + subject.second, "", digest});
  }
  for (const auto& [name, item] : receipt.items) {
    append_row(bytes, {kOutput + name, item.recipe, item.state});
  }
  return bytes;
}

}  // namespace hmic
