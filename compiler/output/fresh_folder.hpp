#pragma once

#include <filesystem>
#include <optional>
#include <set>
#include <span>
#include <string>

#include "compiler/diagnostics/diagnostics.hpp"
#include "compiler/output/output_file.hpp"
#include "support/posix.hpp"

namespace hmic {

// A folder that is filled once and then belongs to the user. Its files are written aside, and
// appear only on commit(). Every function throws FileError.
class FreshFolder {
 public:
  // Without `force`, the folder must be empty or absent.
  FreshFolder(std::filesystem::path folder, bool force);
  FreshFolder(const FreshFolder&) = delete;
  FreshFolder& operator=(const FreshFolder&) = delete;
  ~FreshFolder();

  // Where the files are until then.
  const std::filesystem::path& draft() const { return draft_; }

  void write(const std::string& name, ByteView bytes);
  void write_unless_present(const std::string& name, ByteView bytes);
  // In parallel. A file that cannot be made is reported.
  void write(std::span<const OutputFile> files, Workers& workers, Diagnostics& out);
  void commit();

 private:
  std::filesystem::path claim(const std::string& name);

  std::filesystem::path folder_;
  std::filesystem::path draft_;
  std::optional<FolderLock> lock_;
  std::set<std::string> names_;
};

}  // namespace hmic
