// The fuzz targets without libFuzzer: their seeds, and a fixed series of mutations of them.
#include <doctest/doctest.h>

#include <algorithm>
#include <array>
#include <random>

#include "tests/fuzz/fuzz_target.hpp"
#include "tests/unit/helpers.hpp"

namespace hmic::fuzz {
namespace {

constexpr int kMutants = 2000;
constexpr auto kTellingBytes = std::to_array<std::uint8_t>({0x00, 0x01, 0x5A, 0x80, 0xFE, 0xFF});

void mutate(Bytes& bytes, ByteView other, std::mt19937& random) {
  if (bytes.empty() || other.empty()) return;
  const std::size_t at = random() % bytes.size();
  switch (random() % 6) {
    case 0:
      return bytes.resize(at);
    case 1:
      bytes.insert(bytes.begin() + static_cast<std::ptrdiff_t>(at), other.begin(), other.end());
      return;
    case 2:
      bytes[at] = kTellingBytes[random() % kTellingBytes.size()];
      return;
    case 3:
    case 4:
      bytes[at] = other[random() % other.size()];
      return;
    default:
      bytes[at] = static_cast<std::uint8_t>(random());
  }
}

void replay(const Target& target) {
  const std::vector<Bytes> seeds = target.seeds();
  for (const Bytes& seed : seeds) CHECK_MESSAGE(target.run(seed), test::to_hex(seed));
  std::mt19937 random(static_cast<unsigned>(seeds.size()));
  int refused = 0;
  for (int i = 0; i < kMutants; ++i) {
    Bytes mutant = seeds[random() % seeds.size()];
    for (auto edits = 1 + random() % 4; edits > 0; --edits) {
      mutate(mutant, seeds[random() % seeds.size()], random);
    }
    INFO(test::to_hex(mutant));
    REQUIRE_NOTHROW(refused += target.run(mutant) ? 0 : 1);
  }
  // The mutations reach both outcomes.
  CHECK(refused > 0);
  CHECK(refused < kMutants);
}

TEST_CASE("the reader of 13.bin stands mutated files") { replay(kTouchFile); }
TEST_CASE("the reader of 14.bin stands mutated files") { replay(kDisplayFile); }
TEST_CASE("the reader of CFG files stands mutated files") { replay(kCfgFile); }
TEST_CASE("the reader of CONFIG.TXT stands mutated files") { replay(kConfigTxt); }
TEST_CASE("the reader of ICO stands mutated files") { replay(kIco); }
TEST_CASE("the reader of an indexed 14.bin stands mutated files") { replay(kIndexedDisplayFile); }
TEST_CASE("the reader of ICL stands mutated files") { replay(kIcl); }
TEST_CASE("the reader of WAE stands mutated files") { replay(kWae); }
TEST_CASE("the reader of 23.bin stands mutated files") { replay(kProgramFile); }
TEST_CASE("the reader of BMP stands mutated files") { replay(kBmp); }
TEST_CASE("the reader of PNG stands mutated files") { replay(kPng); }
TEST_CASE("the reader of YAML stands mutated files") { replay(kYaml); }
TEST_CASE("the parser of serial frames stands mutated streams") { replay(kFrames); }
TEST_CASE("the reader of FAT32 stands mutated images") { replay(kCardImage); }

}  // namespace
}  // namespace hmic::fuzz
