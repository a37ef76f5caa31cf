#include "compiler/drawing/studio.hpp"

#include "compiler/drawing/widgets.hpp"
#include "icongen/ico.hpp"

namespace hmic::drawing {

void Sheet::draw(const Shape& shape) {
  plain.shapes.push_back(shape);
  pressed.shapes.push_back(shape);
}

Scene Sheet::behind(const Rect& area) const { return {area, plain.ground, plain.shapes}; }

namespace {

// A flag for each icon. Even one that is cut out may be covered by its shapes.
Bytes find_transparency(const std::vector<project::Icon>& icons, Workers& workers) {
  Bytes found(icons.size());
  workers.for_each(icons.size(), [&](std::size_t i) {
    found[i] = icons[i].transparent && has_transparency(*icons[i].picture.load()) ? 1 : 0;
  });
  return found;
}

}  // namespace

Studio::Studio(Project& whole, Compilation& compilation)
    : project(whole),
      nodes(compilation.nodes),
      out(compilation.diagnostics),
      compilation_(compilation),
      styles_(whole) {}

Style Studio::style_of(const Value& widget, std::string_view role, Look look) const {
  return styles_.style_of(widget, role, look);
}

std::string Studio::add_icons(std::vector<Scene> icons, const Place& origin) {
  std::vector<project::Icon> drawn;
  std::string identity;
  for (Scene& scene : icons) {
    const bool is_cut_out = !scene.ground;
    drawn.push_back({picture_of(std::move(scene)), origin, is_cut_out});
    identity += drawn.back().picture.key();
  }
  const auto [known, is_new] =
      icon_names_.try_emplace(identity, fmt::format("_icons{}", icon_names_.size() + 1));
  if (!is_new) return known->second;

  project::IconRun& run = project.icons.generate(known->second, origin);
  run.icons = std::move(drawn);
  try {
    const Bytes found = compilation_.cache.fetch("transparency " + identity, [&] {
      return find_transparency(run.icons, compilation_.workers);
    });
    for (std::size_t i = 0; i < found.size(); ++i) run.icons[i].transparent = found[i] != 0;
  } catch (const InputError& error) {
    out.report(Rule::bad_image, origin, error);
    run.broken = true;
  }
  return run.name;
}

std::string Studio::add_page(std::string_view identity, std::vector<project::Widget> widgets,
                             const Place& origin) {
  const auto [known, is_new] = page_names_.try_emplace(
      std::string(identity), fmt::format("_keys{}", page_names_.size() + 1));
  if (!is_new) return known->second;

  project::Page& page = project.pages.generate(known->second, origin);
  page.keys.emplace(Value::keep(page.name, Node::empty(origin), origin, nodes, out),
                    language::kPage);
  page.background = {Picture::filled(project.size, theme_color(project, "background")), origin};
  page.widgets = std::move(widgets);
  draw_page(page, *this);
  return page.name;
}

}  // namespace hmic::drawing
