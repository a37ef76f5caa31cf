#pragma once

#include <stdexcept>
#include <vector>

#include "support/bytes.hpp"

// One for each reader. libFuzzer drives them, and so does replay_test.cpp.
namespace hmic::fuzz {

struct Target {
  std::vector<Bytes> (*seeds)();
  // Returns whether the reader took the input as sound. Throws if the reader broke a promise.
  bool (*run)(ByteView input);
};

extern const Target kTouchFile;
extern const Target kDisplayFile;
extern const Target kCfgFile;
extern const Target kConfigTxt;
extern const Target kIco;
extern const Target kIcl;
extern const Target kIndexedDisplayFile;
extern const Target kWae;
extern const Target kProgramFile;
extern const Target kBmp;
extern const Target kPng;
extern const Target kYaml;
extern const Target kFrames;
extern const Target kCardImage;

inline void require(bool holds, const char* promise) {
  if (!holds) throw std::logic_error(promise);
}

}  // namespace hmic::fuzz
