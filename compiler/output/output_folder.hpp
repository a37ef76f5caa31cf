#pragma once

#include <filesystem>
#include <functional>
#include <span>

#include "compiler/diagnostics/diagnostics.hpp"
#include "compiler/output/disk.hpp"
#include "compiler/output/output_file.hpp"
#include "compiler/output/receipt.hpp"
#include "support/workers.hpp"

namespace hmic {

// Called from several threads.
using Receiver = std::function<void(const OutputFile&, ByteView)>;

// Reports every file that cannot be made, or has a name that cannot be written.
void make_files(std::span<const OutputFile> files, Workers& workers, Diagnostics& out,
                const Receiver& receive);

// Makes every file and keeps none: `check`, and a build that already has errors.
void try_making(std::span<const OutputFile> files, Workers& workers, Diagnostics& out);

struct WriteOptions {
  // Overwrite files that hmic did not write, and delete them from the sub-folders that it writes.
  bool force = false;
  // Called once all else is ready. It may throw FileError, which abandons the build.
  std::function<void()> before_commit;
  // If there is one, it is that of the last build, and becomes this one's if that succeeds.
  Receipt* receipt = nullptr;
  Disk disk;
};

// Brings `folder` up to date: unchanged files stay as they are, and those that only an earlier
// build wanted go. `files` includes "hmi.json", whose "files" lists them all for the next build.
// False, with the previous output untouched, if `out` has errors afterwards.
bool write_output(const std::filesystem::path& folder, std::span<const OutputFile> files,
                  const WriteOptions& options, Workers& workers, Diagnostics& out);

}  // namespace hmic
