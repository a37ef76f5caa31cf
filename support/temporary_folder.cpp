#include "support/temporary_folder.hpp"

#include <fmt/core.h>

#include <random>
#include <system_error>

#include "support/files.hpp"

namespace hmic {

namespace fs = std::filesystem;

TemporaryFolder::TemporaryFolder() {
  try {
    do {
      path_ = fs::temp_directory_path() / fmt::format("hmic-{:08x}", std::random_device{}());
    } while (!fs::create_directory(path_));
    fs::permissions(path_, fs::perms::owner_all);
  } catch (const fs::filesystem_error& error) {
    throw folder_error(error.path1(), error);
  }
}

TemporaryFolder::~TemporaryFolder() {
  std::error_code ignored;
  fs::remove_all(path_, ignored);
}

}  // namespace hmic
