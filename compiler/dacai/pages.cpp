#include <set>

#include "compiler/dacai/elements.hpp"
#include "compiler/dacai/lowering.hpp"
#include "compiler/diagnostics/quantities.hpp"
#include "compiler/project/sections.hpp"
#include "support/spelling.hpp"

namespace hmic::dacai {
namespace {

void read_background(const project::Page& page, Size size, Resources& resources,
                     Attributes& attributes, Diagnostics& out) {
  if (!page.background) {
    attributes.set("bk_transparent", "1");
    return;
  }
  const auto& [picture, place] = *page.background;
  if (const Color* color = picture.plain_color()) {
    attributes.set("bk_color", spell_color(*color));
    return;
  }
  if (picture.size() != size) {
    out.report(Rule::image_size, place, "the picture is {}, but the panel is {}",
               size_text(picture.size()), size_text(size))
        .help("export it at {}, or correct 'panel.size'", size_text(size));
  }
  if (picture.file() != nullptr) attributes.set("bk_image", resources.copy_picture(picture, place));
}

void check_file_names(std::vector<PageDraft>& pages, Diagnostics& out) {
  std::set<std::string> taken;
  for (PageDraft& draft : pages) {
    const std::string_view name = draft.screen.name();
    if (is_file_name(name) && taken.insert(to_lower(name)).second) continue;
    out.report(Rule::bad_value, draft.page->place, "this page's file cannot be called '{}.tft'",
               name)
        .help("{}", is_file_name(name) ? "rename it: another page has that name, if case is ignored"
                                       : "give it a short name without / \\ : * ? \" < > and |");
    draft.screen.attributes.set("name", std::to_string(draft.page->index));
  }
}

void check_on_screen(const Draft& draft, Size size, Diagnostics& out) {
  const Rect area = area_of(draft.item);
  if (area.empty() || Rect::of({}, size).contains(area)) return;
  out.report(Rule::off_screen, draft.item.place, "this {} ({}) runs off the {} screen",
             draft.kind->widget, area_text(area), size_text(size))
      .help("move it, make it smaller, or correct 'panel.size'");
}

}  // namespace

std::vector<PageDraft> read_pages(const Project& project, int model, Resources& resources,
                                  Diagnostics& out) {
  // A button names its destination as VisualTFT does, so all screens come before any item.
  std::vector<PageDraft> pages;
  for (const project::Page& page : project.pages) {
    Attributes attributes = usual_screen(page.name, project.size);
    read_background(page, project.size, resources, attributes, out);
    read_attributes(page.keys->find("attributes"), page_table(), attributes);
    if (page.name != page.source_name && !page.language.empty() &&
        attributes.text("name") != page.name)
      attributes.set("name", fmt::format("{}_{}", attributes.text("name"), page.language));
    pages.push_back({&page, {.attributes = attributes, .place = page.place}});
  }
  check_file_names(pages, out);

  const Surroundings around = {project, model, pages, resources, out};
  for (PageDraft& page : pages) {
    for (const project::Widget& widget : page.page->widgets) {
      const std::vector<Draft> drafts = read_widget(widget, around);
      if (!drafts.empty()) check_on_screen(drafts.back(), project.size, out);
      page.items.insert(page.items.end(), drafts.begin(), drafts.end());
    }
  }
  return pages;
}

}  // namespace hmic::dacai
