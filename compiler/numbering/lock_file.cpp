#include "compiler/numbering/lock_file.hpp"

#include <algorithm>
#include <vector>

#include "compiler/source/text_file.hpp"
#include "compiler/source/value.hpp"
#include "support/files.hpp"
#include "support/read_log.hpp"

namespace hmic {
namespace {

constexpr std::string_view kHeading =
    "# Written by hmic; commit it. Delete a line to free its number.\n"
    "# A line is: kind, name, number, and how many numbers it takes if more than one.\n"
    "version 1\n";
constexpr int kHighestNumber = 0x3FFFFFFF;  // So that a number and a size can be added.

std::vector<std::string_view> split_words(std::string_view line) {
  constexpr std::string_view kSpace = " \t";
  line = line.substr(0, line.find('#'));
  std::vector<std::string_view> words;
  for (std::size_t start = line.find_first_not_of(kSpace); start != std::string_view::npos;) {
    const std::size_t end = std::min(line.find_first_of(kSpace, start), line.size());
    words.push_back(line.substr(start, end - start));
    start = line.find_first_not_of(kSpace, end);
  }
  return words;
}

std::optional<Interval> parse_numbers(const std::vector<std::string_view>& words) {
  if (words.size() != 3 && words.size() != 4) return std::nullopt;
  const std::int64_t first = parse_integer(words[2]).value_or(-1);
  const std::int64_t size = words.size() == 4 ? parse_integer(words[3]).value_or(0) : 1;
  if (first < 0 || size < 1 || std::max(first, size) > kHighestNumber) return std::nullopt;
  return Interval::of(static_cast<int>(first), static_cast<int>(size));
}

std::string format_line(std::string_view kind, std::string_view name, Interval numbers) {
  std::string line =
      fmt::format("{} {} {}", kind, name, LockFile::format_number(kind, numbers.first));
  if (numbers.size() > 1) line += fmt::format(" {}", numbers.size());
  return line;
}

}  // namespace

std::string LockFile::format_number(std::string_view kind, int number) {
  const bool is_address = kind == "variable" || kind == "pp";
  return is_address ? fmt::format("0x{:04X}", number) : std::to_string(number);
}

LockFile LockFile::read(const std::filesystem::path& path, Compilation& compilation) {
  LockFile lock;
  lock.path_ = path;
  if (std::filesystem::exists(status_of(path))) {
    lock.file_ = read_text_file(path, {}, compilation.files, compilation.diagnostics);
  }
  if (lock.file_ != nullptr) lock.parse(compilation.diagnostics);
  lock.as_read_ = lock.sections_;
  return lock;
}

void LockFile::parse(Diagnostics& out) {
  Section* section = nullptr;
  for (const std::uint32_t start : file_->line_starts) {
    const std::string_view rest = std::string_view(file_->text).substr(start);
    const std::string_view line = rest.substr(0, rest.find('\n'));
    const std::vector<std::string_view> words = split_words(line);
    const Place place = file_->place(start, line.size());
    const std::optional<Interval> numbers = parse_numbers(words);
    if (words.empty()) continue;
    if (line.starts_with("<<<<<<<")) {
      out.report(Rule::syntax, place, "the lock file has an unfinished merge")
          .help("keep the lines of both sides, and delete the <<<, === and >>> lines");
      return;
    }
    if (words.size() == 2 && words[0] == "version") {
      if (words[1] == "1") continue;
      out.report(Rule::unsupported, place, "this lock file is of version {}", words[1])
          .help("this hmic reads version 1; install a newer one");
      return;
    }
    if (words.size() == 1 && words[0].starts_with('[') && words[0].ends_with(']')) {
      section = &sections_[std::string(words[0].substr(1, words[0].size() - 2))];
    } else if (section == nullptr || !numbers) {
      out.report(Rule::syntax, place, "this is not a line of a lock file")
          .help(
              "restore the file from version control; a line reads 'page home 0', below '[dgus1]'");
    } else {
      const auto [first, is_new] =
          (*section)[std::string(words[0])].emplace(words[1], Entry{*numbers, place});
      if (is_new || first->second.numbers == *numbers) continue;
      out.report(Rule::duplicate_key, place, "'{}' has two numbers", words[1])
          .note(first->second.place, "this is the other")
          .help("keep the line that shipped firmware uses, and delete the other");
    }
  }
}

LockFile::Entries& LockFile::entries(std::string_view target, std::string_view kind) {
  return sections_[std::string(target)][std::string(kind)];
}

std::string LockFile::text() const {
  std::string text(kHeading);
  for (const auto& [target, section] : sections_) {
    text += fmt::format("\n[{}]\n", target);
    for (const auto& [kind, entries] : section) {
      for (const auto& [name, entry] : entries)
        text += format_line(kind, name, entry.numbers) + "\n";
    }
  }
  return text;
}

std::vector<LockFile::Change> LockFile::changes() const {
  std::vector<Change> changes;
  Sections before = as_read_;
  for (const auto& [target, section] : sections_) {
    for (const auto& [kind, entries] : section) {
      const Entries& old = before[target][kind];
      for (const auto& [name, entry] : entries) {
        const auto found = old.find(name);
        if (found != old.end() && found->second.numbers == entry.numbers) continue;
        changes.push_back({format_line(kind, name, entry.numbers), entry.place});
      }
    }
  }
  return changes;
}

void LockFile::save() const {
  if (!changed()) return;
  const std::string content = text();
  replace_file(path_, as_bytes(content));
  ReadLog::note_written(path_, as_bytes(content));
}

void LockFile::report_changes(Diagnostics& out) const {
  const std::vector<Change> all = changes();
  if (all.empty()) return;
  out.report(Rule::lock_outdated, all.front().place, "'{}' lacks the line '{}'{}",
             path_.generic_string(), all.front().line,
             all.size() == 1 ? "" : fmt::format(", and {} more", all.size() - 1))
      .help("run 'hmic build' without --locked, and commit the lock file");
}

}  // namespace hmic
