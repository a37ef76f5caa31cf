#pragma once

#include <filesystem>

namespace hmic {

// A new folder that only the user can read. It goes with all that is in it.
class TemporaryFolder {
 public:
  // Throws FileError.
  TemporaryFolder();
  TemporaryFolder(const TemporaryFolder&) = delete;
  TemporaryFolder& operator=(const TemporaryFolder&) = delete;
  ~TemporaryFolder();

  const std::filesystem::path& path() const { return path_; }

 private:
  std::filesystem::path path_;
};

}  // namespace hmic
