#include "compiler/source/paths.hpp"

#include <algorithm>
#include <map>
#include <string>

#include "compiler/source/unicode.hpp"
#include "support/encoding.hpp"
#include "support/files.hpp"
#include "support/spelling.hpp"

// Projects travel between systems, so a name finds what it would find on Windows or macOS: letter
// case and the way accents are stored do not matter. Other tools mind the case, hence a warning.
namespace hmic {
namespace {

namespace fs = std::filesystem;

bool has_wildcard(std::string_view text) { return text.find_first_of("*?") != std::string::npos; }

bool matches(std::string_view pattern_text, std::string_view name_text) {
  const std::u32string pattern = to_code_points(pattern_text);
  const std::u32string name = to_code_points(name_text);
  std::size_t p = 0;
  std::size_t after_star = 0;  // Only the last star ever needs to take more.
  std::size_t star_end = 0;
  for (std::size_t n = 0; n < name.size();) {
    if (p < pattern.size() && pattern[p] == '*') {
      after_star = ++p;
      star_end = n;
    } else if (p < pattern.size() && (pattern[p] == '?' || pattern[p] == name[n])) {
      ++p;
      ++n;
    } else if (after_star > 0) {
      p = after_star;
      n = ++star_end;
    } else {
      return false;
    }
  }
  return pattern.find_first_not_of('*', p) == std::u32string::npos;
}

// The entries of `folder` that `name` may stand for: those in the right case, if there are any.
std::vector<std::string> entries_called(const fs::path& folder, const std::string& name) {
  if (fs::exists(status_of(folder / name))) return {name};
  std::vector<std::string> found;
  const std::string folded = fold_case(name);
  for (const std::string& entry : names_in(folder)) {
    if (fold_case(entry) != folded) continue;
    if (compose_accents(entry) == compose_accents(name)) return {entry};
    found.push_back(entry);
  }
  return found;
}

// Paths in byte order, and for each whether its case differs from what was asked for.
using Matches = std::map<std::string, bool>;

void add_folders_below(const fs::path& folder, bool other_case, Matches& found) {
  if (!found.emplace(folder.generic_string(), other_case).second) return;
  for (const std::string& name : names_in(folder)) {
    // A link could lead in a circle.
    if (!name.starts_with('.') && fs::is_directory(status_of(folder / name)) &&
        real_path_of(folder / name) == real_path_of(folder) / name) {
      add_folders_below(folder / name, other_case, found);
    }
  }
}

Matches descend(const Matches& folders, const std::string& part) {
  Matches found;
  const bool wild = has_wildcard(part);
  for (const auto& [folder, other_case] : folders) {
    if (part == "**") {
      add_folders_below(folder, other_case, found);
      continue;
    }
    for (const std::string& name : wild ? names_in(folder) : entries_called(folder, part)) {
      if (name.starts_with('.') && !part.starts_with('.')) continue;
      if (!matches(fold_case(part), fold_case(name))) continue;
      found.emplace((fs::path(folder) / name).generic_string(),
                    other_case || !matches(compose_accents(part), compose_accents(name)));
    }
  }
  return found;
}

// One scalar's way from its text to files.
class Search {
 public:
  Search(const Node& name, const Place& place, Diagnostics& out)
      : name_(name), place_(place), out_(out) {
    std::string text(name.text());
    std::ranges::replace(text, '\\', '/');
    written_ = fs::path(text).lexically_normal();
    const SourceFile* file = name.place().file != nullptr ? name.place().file : place.file;
    if (file != nullptr && !written_.has_root_directory()) base_ = file->path.parent_path();
  }

  std::optional<fs::path> one_file() {
    if (!check_spelling()) return std::nullopt;
    fs::path path = base_;
    bool other_case = false;
    for (auto part = written_.begin(); part != written_.end(); ++part) {
      const std::vector<std::string> found = entries_called(path, part->string());
      if (found.size() != 1) {
        report_dead_end(path, part, found);
        return std::nullopt;
      }
      other_case = other_case || compose_accents(found[0]) != compose_accents(part->string());
      path /= found[0];
    }
    if (!fs::is_regular_file(status_of(path))) {
      fail(fs::is_directory(status_of(path)) ? "is a folder" : "is not an ordinary file")
          .help("give the name of a file");
      return std::nullopt;
    }
    if (other_case) warn_of_case(path);
    return tidy(path);
  }

  std::vector<fs::path> matching_files() {
    if (!check_spelling()) return {};
    Matches found = {{base_.generic_string(), false}};
    for (const fs::path& component : written_) {
      const std::string part = component.string();
      if (part.starts_with("**")) found = descend(found, "**");
      if (part != "**") found = descend(found, part);
    }
    if (written_.filename() == "**") found = descend(found, "*");
    std::vector<fs::path> files;
    for (const auto& [path, other_case] : found) {
      if (!fs::is_regular_file(status_of(path))) continue;
      if (other_case) warn_of_case(path);
      files.push_back(tidy(path));
    }
    if (files.empty()) fail("matches no file").help("{}", where_paths_start());
    return files;
  }

 private:
  // After a linked folder, `..` does not undo the name before it.
  static fs::path tidy(const fs::path& path) {
    fs::path normal = path.lexically_normal();
    if (normal == path || real_path_of(normal) == real_path_of(path)) return normal;
    return real_path_of(path);
  }

  Diagnostic& fail(std::string_view problem) {
    return out_.report(Rule::missing_file, place_, "'{}' {}", name_.text(), problem).fatal();
  }

  bool check_spelling() {
    const std::string_view text = name_.text();
    if (text.empty()) {
      out_.report(Rule::missing_file, place_, "the name of a file is needed here")
          .help("give a path such as art/home.png");
      return false;
    }
    // These are what \N, \L and \P stand for.
    const auto is_escape = [](char32_t c) {
      return c < ' ' || c == 0x85 || c == 0x2028 || c == 0x2029;
    };
    if (std::ranges::any_of(to_code_points(text), is_escape)) {
      fail("has a control character, which a backslash makes between double quotes")
          .help("write '/' between folders, or use single quotes");
      return false;
    }
    return true;
  }

  std::string where_paths_start() const {
    const std::string text = written_.generic_string();
    if (written_.has_root_directory() || text.find(":/") == 1 || text.starts_with("~/")) {
      return "copy the file into the project, and give its path from the YAML file's folder";
    }
    return fmt::format("paths start at the folder of the file that names them, here '{}'",
                       base_.empty() ? "." : base_.generic_string());
  }

  void report_dead_end(const fs::path& folder, fs::path::iterator part,
                       const std::vector<std::string>& found) {
    if (found.size() > 1) {
      fail(fmt::format("could mean '{}' or '{}'", found[0], found[1]))
          .help("write the name in the letter case of the one you mean");
      return;
    }
    std::error_code error;
    if (!fs::exists(folder / *part, error) && error) {
      fail("cannot be read: " + error.message()).help("check the path and its permissions");
      return;
    }
    const std::vector<std::string> names = names_in(folder);
    const std::optional<std::string_view> near = nearest_name(part->string(), names);
    if (!near) {
      fail("does not exist").help("{}", where_paths_start());
      return;
    }
    fs::path meant;
    for (auto each = written_.begin(); each != written_.end(); ++each) {
      meant /= each == part ? fs::path(*near) : *each;
    }
    fail("does not exist").help("did you mean '{}'?", meant.generic_string());
  }

  // Windows hides extensions, so a wrong, missing or doubled one is the likeliest slip.
  static std::optional<std::string_view> nearest_name(std::string_view name,
                                                      const std::vector<std::string>& names) {
    const auto stem = [](std::string_view text) {
      return fold_case(text.substr(0, text.find('.', 1)));
    };
    const auto same_stem = std::ranges::find(names, stem(name), stem);
    if (same_stem != names.end() && *same_stem != name) return *same_stem;
    std::vector<std::string_view> others(names.begin(), names.end());
    std::erase(others, name);  // A link that leads nowhere.
    return nearest_spelling(name, others);
  }

  void warn_of_case(const fs::path& path) {
    const fs::path stored = base_.empty() ? path : path.lexically_relative(base_);
    out_.report(Rule::missing_file, place_, "'{}' is spelled '{}' on disk", name_.text(),
                stored.generic_string())
        .help("use the same letter case in both")
        .at_most(Severity::warning)
        .allowable = true;
  }

  const Node& name_;
  const Place& place_;
  Diagnostics& out_;
  fs::path written_;
  fs::path base_;
};

}  // namespace

std::optional<fs::path> find_file(const Node& name, const Place& place, Diagnostics& out) {
  return Search(name, place, out).one_file();
}

std::vector<fs::path> find_files(const Node& pattern, const Place& place, Diagnostics& out) {
  if (has_wildcard(pattern.text())) return Search(pattern, place, out).matching_files();
  if (const auto file = find_file(pattern, place, out)) return {*file};
  return {};
}

}  // namespace hmic
