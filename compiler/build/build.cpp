#include "compiler/build/build.hpp"

#include <system_error>
#include <utility>

#include "compiler/build/depfile.hpp"
#include "compiler/build/last_build.hpp"
#include "compiler/build/repaint.hpp"
#include "compiler/build/update.hpp"
#include "compiler/diagnostics/printer.hpp"
#include "compiler/driver/passes.hpp"
#include "compiler/output/output_folder.hpp"
#include "compiler/project/project_folder.hpp"
#include "support/files.hpp"
#include "support/spelling.hpp"

namespace hmic {
namespace {

namespace fs = std::filesystem;

class Build {
 public:
  Build(const BuildOptions& options, Compilation& compilation)
      : options_(options), compilation_(compilation), out_(compilation.diagnostics) {}

  BuildReport run() && {
    if (options_.strict) out_.make_warnings_errors();
    if (const std::optional<fs::path> main_file = find_project(options_.project.path, out_)) {
      output_ = options_.output.empty() ? main_file->parent_path() / "out" : options_.output;
      if (options_.use_cache) open_cache(*main_file);
      if (catch_up_without_compiling()) {
        repeat_last_report();
      } else {
        build();
      }
      compilation_.cache.close();
    } else {
      finish_report();
    }
    return std::move(report_);
  }

 private:
  void open_cache(const fs::path& main_file) {
    if (!fs::is_regular_file(status_of(main_file))) return;
    const fs::path folder = main_file.parent_path() / kCacheFolder;
    Cache& cache = compilation_.cache;
    cache.open(folder);
    // One folder cannot be locked twice.
    if (std::error_code ignored; fs::equivalent(folder, output_, ignored)) cache.close();
    if (const std::optional<Bytes> kept = cache.load(record_key()))
      last_ = LastBuild::decode(*kept);
  }

  std::string record_key() const {
    std::error_code ignored;
    return "build into " + fs::absolute(output_, ignored).string();
  }

  std::string request() const {
    std::error_code ignored;
    const Target* target = options_.project.target;
    return fmt::format("{}\n{}\n{}\n{} {} {} {} {}", fs::current_path(ignored).string(),
                       options_.project.path.string(), output_.string(),
                       target != nullptr ? target->name : "", options_.locked, options_.force,
                       options_.strict, options_.colored);
  }

  bool catch_up_without_compiling() {
    if (!options_.since.empty() || last_.request != request()) return false;
    const ReadLog::Facts changed = ReadLog::no_longer_true(last_.inputs);
    if (!last_.receipt.is_intact(output_)) return false;
    if (changed.empty()) return true;
    if (!repaint(output_, changed, last_, compilation_.workers)) return false;
    compilation_.cache.store(record_key(), last_.encode());
    return true;
  }

  void repeat_last_report() {
    report_ = {true, last_.findings, last_.summary, last_.inputs};
    try {
      write_depfile(report_.inputs);
    } catch (const InputError& error) {
      out_.report(Rule::write_failed, {}, error);
      report_ = {false, format_shown_findings(), "", last_.inputs};
    }
  }

  void build() {
    if (std::optional<Source> source = read_source(options_.project, compilation_)) {
      Product product = run_back_end(*source, compilation_);
      const std::string update = options_.since.empty() ? "" : add_update(*source, product);
      add_interface_files(product.interface, product.files, out_);
      if (options_.locked) source->lock.report_changes(out_);
      report_.succeeded = write(product, source->lock);
      if (report_.succeeded) report_.summary = summarize(source->project, product) + update;
      finish_report();
      if (report_.succeeded) remember(source->lock.changed());
    } else {
      finish_report();
    }
  }

  // Returns a line for the summary.
  std::string add_update(const Source& source, Product& product) {
    if (product.card_folder.empty()) {
      out_.report(Rule::unsupported, source.project.panel->key_place(),
                  "'--since' is for panels that load a DWIN_SET, and {} does not",
                  source.project.target->name)
          .help("leave out '--since'");
    }
    note_as_input(options_.since, output_);
    if (out_.has_errors()) return "";
    try {
      const std::vector<OutputFile> update = update_files(
          product.files, product.card_folder, options_.since,
          [this](const OutputFile& file) { return content_of(file); }, compilation_.workers);
      product.files.insert(product.files.end(), update.begin(), update.end());
      const std::string old = options_.since.generic_string();
      if (update.empty()) return fmt::format("No update: every file is as in {}\n", old);
      return fmt::format("Wrote {}: {} changed since {}\n",
                         (output_ / kUpdateFolder / product.card_folder).generic_string(),
                         count_of(std::ssize(update), "file"), old);
    } catch (const InputError& error) {
      out_.report(Rule::missing_file, {}, error);
      return "";
    }
  }

  Bytes content_of(const OutputFile& file) const {
    std::optional<Bytes> present = read_own_file(output_ / file.name);
    // Asked after the reading, since the output folder is not locked yet.
    if (present && last_.receipt.vouches_for(output_, file)) return std::move(*present);
    return file.make(compilation_.workers);
  }

  bool write(const Product& product, const LockFile& lock) {
    // The lock goes first, so that no output ever holds a number that the lock has not kept.
    const auto before_commit = [&] {
      lock.save();
      write_depfile(ReadLog::facts());
    };
    Receipt* receipt = compilation_.cache.is_open() ? &last_.receipt : nullptr;
    return write_output(output_, product.files, {options_.force, before_commit, receipt},
                        compilation_.workers, out_);
  }

  void write_depfile(const ReadLog::Facts& inputs) const {
    if (options_.depfile.empty()) return;
    const Bytes present = read_own_file(options_.depfile).value_or(Bytes());
    if (!options_.force && !is_depfile_for(kHeaderName, as_text(present))) {
      throw FileError(
          fmt::format("'{}' is not a depfile of hmic's", options_.depfile.generic_string()),
          "give '--depfile' another name, or replace the file with '--force'");
    }
    replace_file(options_.depfile, as_bytes(format_depfile(output_ / kHeaderName, inputs)));
  }

  std::string summarize(const Project& project, const Product& product) const {
    const fs::path folder = product.card_folder.empty() ? output_ : output_ / product.card_folder;
    return fmt::format("Built {} for {}, {}x{}\n{}", folder.generic_string(), project.target->name,
                       project.size.width, project.size.height, product.summary());
  }

  std::string format_shown_findings() const {
    return format_findings(findings_of_build(out_, options_.force), ReportFormat::text,
                           options_.colored);
  }

  void finish_report() {
    report_.findings = format_shown_findings();
    report_.inputs = ReadLog::facts();
  }

  void remember(bool has_changed_lock) {
    // What it said about the lock, or about files that it deleted, is no longer true.
    const bool said_too_much = !report_.findings.empty() && (has_changed_lock || options_.force);
    const bool would_repeat = options_.since.empty() && !said_too_much;
    const LastBuild record = {would_repeat ? request() : "", report_.findings, report_.summary,
                              report_.inputs, std::move(last_.receipt)};
    compilation_.cache.store(record_key(), record.encode());
  }

  const BuildOptions& options_;
  Compilation& compilation_;
  Diagnostics& out_;
  ReadLog log_;
  fs::path output_;
  LastBuild last_;
  BuildReport report_;
};

}  // namespace

std::vector<Diagnostic> findings_of_build(const Diagnostics& reported, bool forced) {
  std::vector<Diagnostic> findings = reported.findings();
  std::erase_if(findings, [&](const Diagnostic& finding) {
    return finding.severity == Severity::note && finding.rule != Rule::dangerous_file &&
           (finding.rule != Rule::stray_file || !forced);
  });
  return findings;
}

BuildReport build_project(const BuildOptions& options, Compilation& compilation) {
  return Build(options, compilation).run();
}

}  // namespace hmic
