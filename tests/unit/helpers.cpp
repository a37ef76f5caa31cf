#include "tests/unit/helpers.hpp"

#include <fmt/core.h>
#include <zlib.h>

#include <array>
#include <cctype>
#include <stdexcept>

#include "support/files.hpp"

namespace hmic::test {

namespace fs = std::filesystem;

Bytes from_hex(std::string_view text) {
  Bytes bytes;
  std::string digits;
  for (const char c : text) {
    if (std::isxdigit(static_cast<unsigned char>(c)) != 0) digits += c;
    if (digits.size() < 2) continue;
    bytes.push_back(static_cast<std::uint8_t>(std::stoi(digits, nullptr, 16)));
    digits.clear();
  }
  return bytes;
}

std::string to_hex(ByteView bytes) {
  std::string text;
  for (const std::uint8_t byte : bytes) text += fmt::format("{:02X}", byte);
  return text;
}

fs::path corpus_path(const fs::path& relative) {
  return fs::path(HMIC_SOURCE_DIR) / ".." / "shared" / "corpus" / relative;
}

bool have_corpus() {
  if (fs::is_directory(corpus_path(""))) return true;
  fmt::print("skipped: this test needs ../shared/corpus\n");
  return false;
}

Bytes read_corpus_file(const fs::path& path) {
  gzFile file = gzopen(path.c_str(), "rb");
  if (file == nullptr) throw std::runtime_error("cannot open " + path.string());
  Bytes bytes;
  std::array<std::uint8_t, 1U << 16U> block{};
  for (int got = 0; (got = gzread(file, block.data(), block.size())) > 0;) {
    append(bytes, ByteView(block).first(got));
  }
  gzclose(file);
  return bytes;
}

fs::path TemporaryFolder::write(const fs::path& name, std::string_view content) const {
  write_file(path() / name, as_bytes(content));
  return path() / name;
}

}  // namespace hmic::test
