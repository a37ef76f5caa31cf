#include "compiler/drawing/draw_project.hpp"

#include <array>
#include <set>

#include "compiler/drawing/widgets.hpp"
#include "compiler/project/widget_keys.hpp"
#include "schema/drawn_widgets.hpp"

namespace hmic::drawing {
namespace {

struct Drawer {
  std::string_view kind;
  WidgetDrawer* draw;
};

constexpr auto kDrawers = std::to_array<Drawer>({
    {"label", draw_label},
    {"box", draw_box},
    {"line", draw_line},
    {"image", draw_image},
    {"slider", draw_slider},
    {"toggle", draw_toggle},
    {"progress", draw_progress},
    {"gauge", draw_gauge},
});

const Drawer* find_drawer(const project::Widget& widget) {
  const auto* found = std::ranges::find(kDrawers, widget.kind(), &Drawer::kind);
  return found == kDrawers.end() ? nullptr : found;
}

// The records of one kind agree in what drawing looks at. The last is the one with a touch area.
const RecordType* find_record(const project::Widget& widget, const RecordPanel& panel) {
  for (const auto* types : {&panel.display_types, &panel.touch_types}) {
    const auto found = std::find_if(types->rbegin(), types->rend(), [&](const RecordType& type) {
      return type.widget() == widget.kind();
    });
    if (found != types->rend()) return &*found;
  }
  return nullptr;
}

const project::Widget* first_that_draws(const project::Page& page, const RecordPanel& panel) {
  for (const project::Widget& widget : page.widgets) {
    const RecordType* type = find_record(widget, panel);
    if (type != nullptr ? draws_itself(widget.keys, *type) : find_drawer(widget) != nullptr) {
      return &widget;
    }
  }
  return nullptr;
}

Picture ground_of(const project::Page& page, bool themed, const Project& project) {
  const std::optional<Value> given = page.keys->find("background");
  if (!page.background || (themed && !given)) {
    return Picture::filled(project.size, theme_color(project, "background"));
  }
  return page.background->value;
}

void take(const project::Widget& widget, bool themed, Sheet& sheet, Studio& studio) {
  const Target& target = *studio.project.target;
  if (const Drawer* drawer = find_drawer(widget)) {
    if (read_widget_keys(widget, language::drawn_widgets(), target)) {
      drawer->draw(widget, sheet, studio);
    }
    return;
  }
  project::Widget record = widget;
  if (const RecordType* type = find_record(widget, target.records())) {
    const auto draw = type->file == RecordFile::touch ? draw_touch : draw_display;
    record.keys = draw(widget, *type, themed, sheet, studio);
  }
  sheet.records.push_back(std::move(record));
}

void report_no_picture(const project::Page& page, const project::Widget& widget, Diagnostics& out) {
  const std::optional<Value> background = page.keys->find("background");
  out.report(Rule::bad_value, widget.keys.key_place(),
             "this '{}' is drawn into the picture of '{}', which has none", widget.kind(),
             page.name)
      .note(background ? background->place() : page.place, "no picture is written for this page")
      .help("remove 'background: none', or give a colour or a picture");
}

// A run that widgets show only through blended copies need not go to the panel itself.
void drop_blended_runs(const std::set<std::string>& blended, Project& project) {
  std::set<std::string_view> shown;
  for (const project::Page& page : project.pages) {
    for (const project::Widget& widget : page.widgets) {
      if (const Node* icons = widget.keys.node().find("icons")) shown.insert(icons->text());
    }
  }
  for (const std::string& name : blended) {
    project::IconRun& run = project.icons[project.icons.find(name)->index];
    if (shown.contains(name)) continue;
    run.place.allowed.add(Rule::unused);
    if (run.slot || run.first) continue;
    run.generated = true;
    run.icons.clear();
  }
}

}  // namespace

void draw_page(project::Page& page, Studio& studio) {
  const Project& project = studio.project;
  const project::Widget* drawing = first_that_draws(page, project.target->records());
  const bool themed = drawing != nullptr;
  if (themed && !page.background) report_no_picture(page, *drawing, studio.out);

  const Scene empty = {Rect::of({}, project.size), ground_of(page, themed, project)};
  Sheet sheet{page, empty, empty};
  for (const project::Widget& widget : page.widgets) take(widget, themed, sheet, studio);
  page.widgets = std::move(sheet.records);

  // A background of the wrong size is left for the checks to report.
  if (!themed || !page.background || empty.ground->size() != project.size) return;
  page.background->value = picture_of(std::move(sheet.plain));
  if (page.pressed_picture || page.pressed_page) return;
  const Picture pressed = picture_of(std::move(sheet.pressed));
  if (pressed.key() != page.background->value.key()) {
    page.pressed_picture = {pressed, page.background->place};
  }
}

void draw_project(Project& project, Compilation& compilation) {
  Studio studio(project, compilation);
  const std::size_t declared = project.pages.size();  // The rest are drawn as they are added.
  for (std::size_t i = 0; i < declared; ++i) draw_page(project.pages[i], studio);
  drop_blended_runs(studio.blended_runs, project);
}

}  // namespace hmic::drawing
