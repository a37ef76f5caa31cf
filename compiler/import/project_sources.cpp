#include "compiler/import/project_sources.hpp"

#include "compiler/driver/driver.hpp"
#include "compiler/project/project_folder.hpp"

namespace hmic::import {

ProjectSources::ProjectSources(const Layout& layout, LooseWords loose_words, bool lists_pages)
    : layout_(layout), loose_words_(std::move(loose_words)), lists_pages_(lists_pages) {
  write();
}

bool ProjectSources::allow(const std::vector<Diagnostic>& findings,
                           const std::filesystem::path& folder) {
  bool added = false;
  for (const Diagnostic& finding : findings) {
    if (!finding.allowable || finding.severity < Severity::warning || finding.place.file == nullptr)
      continue;
    const std::string path = finding.place.file->path.lexically_normal()
                                 .lexically_relative(folder.lexically_normal())
                                 .generic_string();
    const auto file = files_.find(path);
    if (file == files_.end()) continue;
    RuleSet& allowed = allowances_[path][file->second.item_at(locate(finding.place).line)];
    added = added || !allowed.has(finding.rule);
    allowed.add(finding.rule);
  }
  if (added) write();
  return added;
}

void ProjectSources::write() {
  std::vector<std::string> page_files;
  for (const layout::Page& page : layout_.pages) {
    write_page_file(layout_, page, start(page_files.emplace_back(page_file_path(page))));
  }
  if (!lists_pages_) page_files = {"pages/*.yaml"};
  write_main_file(layout_, loose_words_, page_files, start(std::string(kProjectFileName)));
}

YamlFile& ProjectSources::start(const std::string& path) {
  return files_.insert_or_assign(path, YamlFile(allowances_[path])).first->second;
}

}  // namespace hmic::import
