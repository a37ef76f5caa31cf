#include "compiler/output/output_folder.hpp"

#include <algorithm>
#include <exception>
#include <mutex>
#include <string>
#include <system_error>
#include <utility>
#include <vector>

#include "compiler/output/inventory.hpp"
#include "compiler/output/staging.hpp"
#include "support/files.hpp"
#include "support/posix.hpp"
#include "support/spelling.hpp"

namespace hmic {
namespace {

namespace fs = std::filesystem;

// Reports every file that cannot be made. Then throws the first failure of `receive`, if any: a
// full disk deserves one message, not one for each file.
void make_each(std::span<const OutputFile> files, Workers& workers, Diagnostics& out,
               const Receiver& receive) {
  std::vector<std::exception_ptr> not_made(files.size());
  std::vector<std::exception_ptr> not_received(files.size());
  workers.for_each(files.size(), [&](std::size_t i) {
    bool made = false;
    try {
      const Bytes bytes = files[i].make(workers);
      made = true;
      receive(files[i], bytes);
    } catch (const InputError&) {
      (made ? not_received : not_made)[i] = std::current_exception();
    }
  });
  for (std::size_t i = 0; i < files.size(); ++i) {
    try {
      if (not_made[i]) std::rethrow_exception(not_made[i]);
    } catch (const InputError& error) {
      out.report(files[i].failure, files[i].place, error);
    }
  }
  for (const std::exception_ptr& failure : not_received) {
    if (failure) std::rethrow_exception(failure);
  }
}

// Names may stem from a project or an imported folder.
void check_names(std::span<const OutputFile> files, Diagnostics& out) {
  Names seen;
  for (const OutputFile& file : files) {
    if (!stays_inside(file.name) || to_lower(top_of(file.name)) == kStagingName) {
      out.report(Rule::write_failed, file.place, "'{}' cannot be the name of an output file",
                 file.name)
          .help("use a plain file name");
    } else if (!seen.insert(to_lower(file.name)).second) {
      out.report(Rule::write_failed, file.place, "two output files are called '{}'", file.name)
          .help("rename one; letter case makes no difference on the card");
    }
  }
}

Names names_of(std::span<const OutputFile> files) {
  Names names;
  for (const OutputFile& file : files) names.insert(file.name);
  return names;
}

Names joined(Names first, Names second) {
  first.merge(second);
  return first;
}

// One build's change to the output folder. The caller holds its lock.
class Update {
 public:
  Update(const fs::path& folder, std::span<const OutputFile> files, const WriteOptions& options,
         Diagnostics& out)
      : folder_(folder),
        files_(files),
        force_(options.force),
        out_(out),
        staging_(folder, options.disk),
        written_(joined(read_manifest(folder), staging_.unlisted_files())),
        wanted_(names_of(files)),
        inventory_(take_inventory(folder, written_, wanted_)) {}

  void stage_changed_files(const Receipt* receipt, Workers& workers) {
    std::vector<OutputFile> doubtful;
    for (const OutputFile& file : files_) {
      if (receipt != nullptr && is_present(file.name) && receipt->vouches_for(folder_, file)) {
        unchanged_.insert(file.name);
      } else {
        doubtful.push_back(file);
      }
    }
    std::mutex mutex;
    make_each(doubtful, workers, out_, [&](const OutputFile& file, ByteView bytes) {
      const bool unchanged = is_present(file.name) && file_holds(folder_ / file.name, bytes);
      if (!unchanged) staging_.add(file.name, bytes);
      const std::scoped_lock guard(mutex);
      (unchanged ? unchanged_ : staged_).insert(file.name);
    });
  }

  // Decides what becomes of all that is in the folder.
  void judge_present_files() {
    // Making the files took time, in which someone may have added one.
    inventory_ = take_inventory(folder_, written_, wanted_);
    for (const auto& [name, found] : inventory_) {
      if (found == Found::our_folder) {
        if (!wanted_.has_folder(name)) dropped_.insert(name);
      } else if (unchanged_.contains(name)) {
        continue;
      } else if (found == Found::our_file) {
        dropped_.insert(name);
      } else if (staged_.contains(name) || !wanted_.has_file(name)) {
        // Not so for a file that could not be made: it might have come out the same.
        judge_foreign(name);
      }
    }
  }

  // A sub-folder is replaced whole, so its replacement also needs what does not change.
  void complete_staged_folders() {
    if (staged_.size() == 1 && dropped_ == staged_ && is_present(*staged_.begin())) {
      replaced_ = staged_;  // One rename is all or nothing by itself.
      return;
    }
    for (const std::string& name : dropped_) removed_.emplace(top_of(name));
    for (const std::string& name : staged_) replaced_.emplace(top_of(name));
    for (const std::string& name : joined(unchanged_, spared_)) {
      const std::string_view top = top_of(name);
      if (!removed_.contains(top) && !replaced_.contains(top)) continue;
      staging_.keep(name);
      replaced_.emplace(top);
    }
    for (const std::string& top : replaced_) removed_.erase(top);
  }

  void commit() {
    Names ours = wanted_.files();
    for (const auto& [name, found] : inventory_) {
      if (found == Found::our_file) ours.insert(name);
    }
    staging_.commit(removed_, replaced_, ours);
    for (const std::string& name : forced_out_) {
      out_.report(Rule::stray_file, {}, "{} '{}', which hmic did not write",
                  wanted_.has_file(name) ? "replaced" : "deleted", shown(name))
          .at_most(Severity::note);
    }
  }

 private:
  std::string shown(const std::string& name) const {
    return (folder_ / name).lexically_normal().generic_string();
  }

  bool is_present(const std::string& name) const {
    const auto entry = inventory_.find(name);
    return entry != inventory_.end() &&
           (entry->second == Found::our_file || entry->second == Found::foreign_file);
  }

  void judge_foreign(const std::string& name) {
    const bool in_the_way = wanted_.is_blocked_by(name);
    if (!in_the_way && !wanted_.has_folder(top_of(name))) {
      spared_.insert(name);
    } else if (force_) {
      dropped_.insert(name);
      forced_out_.insert(name);
    } else if (in_the_way) {
      out_.report(Rule::stray_file, {}, "'{}' is in the way, and hmic did not write it",
                  shown(name))
          .help("move it away, choose another folder with '-o', or replace it with '--force'")
          .fatal();
    } else {
      spared_.insert(name);
      out_.report(Rule::stray_file, {}, "hmic did not write '{}', and the panel may load it",
                  shown(name))
          .help("move it away, or delete it with '--force'");
    }
  }

  fs::path folder_;
  std::span<const OutputFile> files_;
  bool force_;
  Diagnostics& out_;
  Staging staging_;
  FileTree written_;  // By earlier builds.
  FileTree wanted_;
  Inventory inventory_;

  Names staged_;      // Wanted files that are new or different.
  Names unchanged_;   // Wanted files that are there already.
  Names spared_;      // Foreign, and staying.
  Names dropped_;     // Present, and going.
  Names forced_out_;  // The foreign ones among those.
  Names removed_;     // Top-level names.
  Names replaced_;    // Top-level names.
};

bool update_folder(const fs::path& folder, std::span<const OutputFile> files,
                   const WriteOptions& options, Workers& workers, Diagnostics& out) {
  Update update(folder, files, options, out);
  update.stage_changed_files(options.receipt, workers);
  update.judge_present_files();
  if (out.has_errors()) return false;
  update.complete_staged_folders();
  if (options.before_commit) options.before_commit();
  if (out.has_errors()) return false;
  update.commit();
  if (options.receipt != nullptr) *options.receipt = Receipt::take(folder, files);
  return true;
}

}  // namespace

void make_files(std::span<const OutputFile> files, Workers& workers, Diagnostics& out,
                const Receiver& receive) {
  check_names(files, out);
  make_each(files, workers, out, receive);
}

void try_making(std::span<const OutputFile> files, Workers& workers, Diagnostics& out) {
  make_files(files, workers, out, [](const OutputFile&, ByteView) {});
}

bool write_output(const fs::path& folder, std::span<const OutputFile> files,
                  const WriteOptions& options, Workers& workers, Diagnostics& out) {
  check_names(files, out);
  if (out.has_errors()) {
    make_each(files, workers, out, [](const OutputFile&, ByteView) {});
    return false;
  }
  const fs::path root = folder.empty() ? "." : folder;
  try {
    const FolderLock lock(root);
    return update_folder(root, files, options, workers, out);
  } catch (const InputError& error) {
    out.report(Rule::write_failed, {}, error);
  } catch (const fs::filesystem_error& error) {
    out.report(Rule::write_failed, {}, folder_error(root, error));
  }
  return false;
}

}  // namespace hmic
