#include "compiler/project/resolve.hpp"

#include <algorithm>

#include "assets/picture_reader.hpp"
#include "compiler/project/sections.hpp"
#include "compiler/source/map_builder.hpp"
#include "support/spelling.hpp"

namespace hmic {
namespace {

using project::Documents;

// All files' `panel` keys as one map.
Value merge_panel(const Documents& documents, Compilation& compilation) {
  std::vector<Entry> merged;
  for (const Value& entry : documents.entries("panel")) {
    const auto first = std::ranges::find_if(
        merged, [&](const Entry& earlier) { return earlier.key.text() == entry.key(); });
    if (first == merged.end()) {
      merged.push_back({compilation.nodes.scalar(entry.key_place(), entry.key()), entry.node()});
      continue;
    }
    compilation.diagnostics
        .report(Rule::duplicate_key, entry.key_place(), "'panel.{}' is given twice", entry.key())
        .note(first->key.place(), "this is the first")
        .help("remove one");
  }
  Place place = documents.files.front().value().key_place();
  for (auto file = documents.files.rbegin(); file != documents.files.rend(); ++file) {
    if (const std::optional<Value> panel = file->find("panel")) place = panel->key_place();
  }
  return with_own_allow(Value::keep("panel", compilation.nodes.map(place, merged), place,
                                    compilation.nodes, compilation.diagnostics));
}

const Target* read_target(const Value& panel) {
  const std::optional<Value> name = panel.find("target");
  if (!name) {
    report_missing_key(panel, "target", key_names(language::kPanel), "'panel'",
                       join_words(names_of(kEveryTarget)));
    return nullptr;
  }
  if (!name->text()) return nullptr;
  const Target* target = find_target(name->node().text());
  if (target == nullptr) {
    const bool planned = std::ranges::count(target_names(), name->node().text()) > 0;
    panel.diagnostics().report(planned ? Rule::unsupported : Rule::bad_value, name->place(),
                               unknown_target(name->node().text()));
  }
  return target;
}

std::optional<Size> read_size(const Value& panel) {
  const std::optional<Value> value = panel.find("size");
  if (!value) {
    report_missing_key(panel, "size", key_names(language::kPanel), "'panel'",
                       "Its width and height, such as [480, 272]");
    return std::nullopt;
  }
  const std::optional<Size> size = value->size();
  if (!size || std::max(size->width, size->height) <= kMaxPictureSide) return size;
  panel.diagnostics()
      .report(Rule::input_limit, value->place(), "a screen may be at most {0} by {0}",
              kMaxPictureSide)
      .help("give the size in pixels, from the panel's data sheet");
  return std::nullopt;
}

void read_rule_lists(const Documents& documents, Diagnostics& out) {
  for (const Keys& file : documents.files) {
    if (const std::optional<Value> allow = file.find("allow"))
      out.allow_everywhere(read_rules(*allow));
    if (const std::optional<Value> warn = file.find("warn")) out.switch_on(read_rules(*warn));
  }
}

void read_colors(const Documents& documents, Project& project) {
  for (const Value& entry : documents.entries("colors")) {
    // Read first, so that a name may stand for an earlier one but not for itself.
    const std::optional<Color> color = project.read_color(entry);
    if (auto* named = project.colors.declare(entry.key(), entry.key_place(), entry.diagnostics())) {
      named->color = color.value_or(Color{});
      named->broken = !color;
    }
  }
}

// A variable has one initial text, which is that of the first language.
Documents translated_variables(const Documents& documents, project::Translations& translations,
                               NodeArena& arena) {
  Documents translated;
  for (const Keys& file : documents.files) {
    const Value variables =
        MapBuilder(file.value(), arena).copy(file.value(), {"variables"}).build("project");
    translated.files.emplace_back(translations.translate(variables, 0), language::kProject);
  }
  return translated;
}

void choose_start_page(const Documents& documents, Project& project) {
  const Value& panel = *project.panel;
  if (const std::optional<Value> start = panel.find("start")) {
    project.start = project.pages.resolve(*start);
    project.start_is_named = true;
    return;
  }
  const auto has_pages = [](const Keys& file) {
    const std::optional<Value> pages = file.find("pages");
    return pages && !pages->node().entries().empty();
  };
  if (project.pages.size() > 0) project.start = &project.pages[0];
  if (!documents.complete || has_pages(documents.files.front())) return;
  if (std::ranges::count_if(documents.files, has_pages) > 1) {
    report_missing_key(panel, "start", key_names(language::kPanel),
                       "with its pages in several included files, 'panel'",
                       "The page shown at power-on");
  } else if (project.start == nullptr) {
    report_missing_key(documents.files.front().value(), "pages", key_names(language::kProject),
                       "a project", "At least one, such as 'pages: {home: {background: black}}'");
  }
}

}  // namespace

InputError unknown_target(std::string_view name) {
  if (to_lower(name) == "dgus" || to_lower(name) == "dgus2") {
    return {fmt::format("'{}' does not say which generation of DWIN panel this is", name),
            "use dgus1 for the K600+ kernel (CONFIG.TXT, BMP pages), dgus-mini for Mini DGUS, "
            "t5uid1 for DGUS II with T5UID1.CFG, or t5l for DGUS II with T5LCFG.CFG and ICL files"};
  }
  if (std::ranges::count(target_names(), name) > 0) {
    return {fmt::format("this version of hmic does not build for '{}'", name),
            "it builds for " + join_words(names_of(kEveryTarget), "and")};
  }
  return {fmt::format("there is no target '{}'", name), suggest(name, names_of(kEveryTarget))};
}

std::optional<Project> read_project(const std::filesystem::path& main_file, const Target* target,
                                    Compilation& compilation) {
  Diagnostics& out = compilation.diagnostics;
  const Documents documents = project::read_documents(main_file, compilation);
  if (documents.files.empty()) return std::nullopt;
  // What the unread file declares would be reported at every use.
  if (!documents.complete) out.mute(Rule::unknown_name);
  read_rule_lists(documents, out);

  const Value panel = merge_panel(documents, compilation);
  if (target == nullptr) target = read_target(panel);
  const std::optional<Size> size = read_size(panel);
  // Without a target or a size nothing can be lowered, but the declarations can still be checked.
  Project project{.main_file = main_file,
                  .target = target != nullptr ? target : &all_targets().front(),
                  .size = size.value_or(Size{}),
                  .panel = panel,
                  .documents = documents};
  if (target != nullptr) {
    for (const Keys& file : documents.files)
      check_key_targets(file.value(), language::kProject, target->id);
    check_key_targets(panel, language::kPanel, target->id);
  }

  project::Loader loader;
  project::Translations translations(documents, *project.target, compilation);
  read_colors(documents, project);
  read_variables(translated_variables(documents, translations, compilation.nodes), project);
  read_memory(documents, project);
  read_fonts(documents, project);
  read_icons(documents, project, loader);
  read_sounds(documents, project, loader, compilation.cache);
  read_files(documents, project);
  read_pages(documents, project, translations, loader, compilation);
  if (documents.complete) translations.report_unused();
  choose_start_page(documents, project);
  loader.run(compilation.workers, out);

  if (target == nullptr || !size) return std::nullopt;
  return project;
}

}  // namespace hmic
