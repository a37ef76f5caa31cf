#pragma once

#include <string>

#include "compiler/output/receipt.hpp"
#include "support/bytes.hpp"
#include "support/read_log.hpp"

namespace hmic {

// What the last build into an output folder read, wrote and said. It is an entry of the cache.
struct LastBuild {
  // Empty if the bytes are not from encode().
  static LastBuild decode(ByteView bytes);
  Bytes encode() const;

  // All that was asked of it. Empty if the same request would now get another answer.
  std::string request;
  std::string findings;
  std::string summary;
  ReadLog::Facts inputs;
  Receipt receipt;
};

}  // namespace hmic
