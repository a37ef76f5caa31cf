#include "compiler/project/documents.hpp"

#include <set>

#include "compiler/source/paths.hpp"
#include "compiler/source/text_file.hpp"
#include "compiler/source/yaml_reader.hpp"
#include "support/files.hpp"

namespace hmic::project {
namespace {

namespace fs = std::filesystem;

constexpr int kMaxIncludeDepth = 32;

class DocumentReader {
 public:
  explicit DocumentReader(Compilation& compilation)
      : compilation_(compilation), out_(compilation.diagnostics) {}

  Documents read_all(const fs::path& main_file) {
    read(main_file, {}, 0);
    return std::move(documents_);
  }

 private:
  void read(const fs::path& path, const Place& named_at, int depth) {
    if (!seen_.insert(real_path_of(path)).second) return;
    const std::optional<Value> root = parse(path, named_at);
    if (!root || !has_known_version(*root)) {
      if (out_.has_reported(Rule::input_limit)) Diagnostics::give_up();
      documents_.complete = false;
      return;
    }
    documents_.files.emplace_back(*root, language::kProject);
    if (const std::optional<Value> include = root->find("include")) follow(*include, depth + 1);
  }

  void follow(const Value& include, int depth) {
    if (depth > kMaxIncludeDepth) {
      out_.report(Rule::input_limit, include.place(), "includes nest more than {} deep",
                  kMaxIncludeDepth)
          .help("include the files from the main one");
      Diagnostics::give_up();
    }
    for (const Value& pattern : include.items()) {
      std::vector<fs::path> paths;
      if (pattern.text()) paths = find_files(pattern.node(), pattern.place(), out_);
      if (paths.empty()) documents_.complete = false;
      for (const fs::path& path : paths) read(path, pattern.place(), depth);
    }
  }

  std::optional<Value> parse(const fs::path& path, const Place& named_at) {
    const SourceFile* file = read_text_file(path, named_at, compilation_.files, out_);
    if (file == nullptr) return std::nullopt;
    const std::optional<Node> root = parse_yaml(*file, compilation_.nodes, out_);
    if (!root) return std::nullopt;
    if (!root->is_map() && !root->is_empty()) {
      out_.report(Rule::bad_value, root->place(), "a project's file must be a map of keys")
          .help("start with keys such as 'panel:' and 'pages:'; 'hmic init' writes an example");
      return std::nullopt;
    }
    return Value::keep("project", *root, file->place(), compilation_.nodes, out_);
  }

  bool has_known_version(const Value& root) {
    const std::optional<Value> version = root.find("hmic");
    if (!version || parse_integer(version->node().text()) == language::kVersion) return true;
    if (parse_integer(version->node().text()) > language::kVersion) {
      out_.report(Rule::unsupported, version->place(), "this file is in version {} of the language",
                  version->node().text())
          .help("this hmic reads version {}; install a newer one", language::kVersion);
      return false;
    }
    version->reject("the version of the language").help("write 'hmic: {}'", language::kVersion);
    return true;
  }

  Compilation& compilation_;
  Diagnostics& out_;
  Documents documents_;
  std::set<fs::path> seen_;
};

}  // namespace

std::vector<Value> Documents::entries(std::string_view key) const {
  std::vector<Value> all;
  for (const Keys& file : files) {
    const std::optional<Value> section = file.find(key);
    if (!section || !section->expect_map("'name: ...', one to a line and without '-'")) continue;
    const std::vector<Value> entries = section->entries();
    all.insert(all.end(), entries.begin(), entries.end());
  }
  return all;
}

Documents read_documents(const fs::path& main_file, Compilation& compilation) {
  return DocumentReader(compilation).read_all(main_file);
}

}  // namespace hmic::project
