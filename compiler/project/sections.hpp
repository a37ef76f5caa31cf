#pragma once

#include <functional>
#include <vector>

#include "compiler/project/documents.hpp"
#include "compiler/project/project.hpp"
#include "compiler/project/translations.hpp"

// The readers of a project's top-level sections. Each fills in its part of the Project.
namespace hmic::project {

// Opening pictures, fonts and sounds is most of the work of reading a project, so it is put off and
// then done on all cores.
class Loader {
 public:
  // If `load` throws an InputError, that is reported at `place` and `item`, if any, is broken.
  void add(Item* item, const Place& place, Rule rule, std::function<void()> load);
  void run(Workers& workers, Diagnostics& out);

 private:
  struct Job {
    Item* item;
    Place place;
    Rule rule;
    std::function<void()> load;
  };
  std::vector<Job> jobs_;
};

// The file that `name` stands for; nothing, once reported, if there is none.
std::optional<std::filesystem::path> read_path(const Value& name);

// Declares each entry of a section, and has `read` fill in its item and say whether that went well.
template <typename T, typename Read>
void read_section(const std::vector<Value>& entries, const language::Section& section,
                  Names<T>& names, Read read) {
  for (const Value& entry : entries) {
    const Keys keys(entry, section);
    if (T* item = names.declare(entry.key(), keys.value().key_place(), entry.diagnostics())) {
      item->broken = !read(keys, *item) || !keys.valid();
    }
  }
}

void read_variables(const Documents& documents, Project& project);
void read_memory(const Documents& documents, Project& project);
void read_fonts(const Documents& documents, Project& project);
void read_icons(const Documents& documents, Project& project, Loader& loader);
void read_sounds(const Documents& documents, Project& project, Loader& loader, const Cache& cache);
void read_files(const Documents& documents, Project& project);
void read_pages(const Documents& documents, Project& project, Translations& translations,
                Loader& loader, Compilation& compilation);

}  // namespace hmic::project
