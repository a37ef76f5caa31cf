#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "support/bytes.hpp"
#include "support/temporary_folder.hpp"

namespace hmic::test {

// "5A 10FF" as bytes; all but hexadecimal digits is passed over.
Bytes from_hex(std::string_view text);
std::string to_hex(ByteView bytes);

// Vendor-built files are not ours to publish, so they lie beside the checkout. Says that the test
// is skipped if they are absent.
bool have_corpus();
std::filesystem::path corpus_path(const std::filesystem::path& relative);
// Unpacks a file whose name ends in ".gz".
Bytes read_corpus_file(const std::filesystem::path& path);

struct TemporaryFolder : hmic::TemporaryFolder {
  std::filesystem::path write(const std::filesystem::path& name, std::string_view content) const;
};

}  // namespace hmic::test
