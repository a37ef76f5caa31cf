// A screen's id is its position in the project file. A control's id need only be unique on its
// screen, but those that are chosen for firmware are unique in the project, and kept in the lock.
#include <algorithm>
#include <map>
#include <set>

#include "compiler/dacai/elements.hpp"
#include "compiler/dacai/lowering.hpp"
#include "compiler/numbering/page_ids.hpp"
#include "compiler/numbering/widget_namer.hpp"
#include "support/spelling.hpp"

namespace hmic::dacai {
namespace {

using numbering::NumberSpace;
using numbering::Request;

const std::string kControlKind = "control";
constexpr NumberSpace::Words kControlWords = {"control id", Rule::duplicate_id, Rule::panel_limit,
                                              "remove some widgets"};

void report_doubles(std::span<const Request> requests, Diagnostics& out) {
  std::map<int, const Request*> owners;
  for (const Request& request : requests) {
    if (!request.number) continue;
    const auto [owner, is_new] = owners.emplace(*request.number, &request);
    if (is_new) continue;
    out.report(Rule::duplicate_id, request.number_place, "two widgets of one page have the id {}",
               *request.number)
        .note(owner->second->number_place, "the other gets it here")
        .help("remove one of the two numbers, to have a free one chosen");
  }
}

void number_pages(std::vector<PageDraft>& pages, const Project& project, LockFile& lock,
                  Diagnostics& out) {
  const std::vector<Request> requests = numbering::assign_page_ids(kScreenIds, project, lock, out);
  for (PageDraft& draft : pages) {
    const Request& request = requests[draft.page->index];
    const int id = request.number.value_or(0);
    if (id >= kScreenIds.first && id < kScreenIds.end) {
      draft.screen.id = id;
      continue;
    }
    out.report(Rule::panel_limit, request.number_place, "a page's id is at most {}",
               kScreenIds.last())
        .help("choose a lower one: every id below it needs a screen")
        .fatal();
  }
}

void name_controls(std::vector<PageDraft>& pages, const Project& project) {
  numbering::WidgetNamer namer(project);
  for (PageDraft& page : pages) {
    for (Draft& draft : page.items) {
      if (draft.name.empty() && draft.kind->is_control)
        draft.name = namer.name(*page.page, draft.role);
    }
  }
}

bool has_lasting_id(const Draft& draft) { return !draft.name.empty() || draft.id; }

// `lasting` has the numbers of the items with a lasting id. The others get what those leave.
void number_items(PageDraft& page, std::span<const Request> lasting) {
  std::set<int> taken;
  for (const Request& request : lasting) taken.insert(request.number.value_or(0));
  auto request = lasting.begin();
  int next = kControlIds.first;
  for (Draft& draft : page.items) {
    while (taken.contains(next)) ++next;
    const int id = has_lasting_id(draft) ? (request++)->number.value_or(0) : next++;
    Attributes& attributes = draft.item.attributes;
    attributes.set("id", std::to_string(id));
    if (!draft.item.name().empty()) continue;
    attributes.set("name", draft.name.empty()
                               ? fmt::format("{}{}", draft.kind->widget, id)
                               : std::string(item_name(draft.name, page.page->name)));
  }
}

}  // namespace

void assign_ids(std::vector<PageDraft>& pages, const Project& project, LockFile& lock,
                Diagnostics& out) {
  number_pages(pages, project, lock, out);
  name_controls(pages, project);

  std::vector<Request> requests;
  for (const PageDraft& page : pages) {
    for (const Draft& draft : page.items) {
      if (has_lasting_id(draft))
        requests.push_back({kControlKind, draft.name, draft.item.place, draft.id});
    }
  }
  NumberSpace(kControlIds, kControlWords, lock, *project.target, out)
      .assign(requests, {&kControlKind, 1});

  std::span<const Request> rest = requests;
  for (PageDraft& page : pages) {
    const auto count = static_cast<std::size_t>(std::ranges::count_if(page.items, has_lasting_id));
    report_doubles(rest.first(count), out);
    number_items(page, rest.first(count));
    rest = rest.subspan(count);
  }
}

std::vector<Screen> line_up(const std::vector<PageDraft>& pages, Size size) {
  std::vector<Screen> screens;
  std::set<std::string> names;
  for (const PageDraft& page : pages) {
    const auto id = static_cast<std::size_t>(page.screen.id);
    screens.resize(std::max(screens.size(), id + 1));
    screens[id] = page.screen;
    for (const Draft& draft : page.items) screens[id].items.push_back(draft.item);
    names.insert(to_lower(page.screen.name()));
  }
  for (int id = 0; id < std::ssize(screens); ++id) {
    if (!screens[id].name().empty()) continue;
    std::string name = fmt::format("unused{}", id);
    while (names.contains(name)) name += '_';
    screens[id] = {id, usual_screen(name, size)};
  }
  return screens;
}

}  // namespace hmic::dacai
