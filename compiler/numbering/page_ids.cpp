#include "compiler/numbering/page_ids.hpp"

namespace hmic::numbering {
namespace {

const std::string kKind = "page";
constexpr NumberSpace::Words kWords = {"page id", Rule::duplicate_id, Rule::panel_limit,
                                       "remove some pages"};

}  // namespace

std::vector<Request> assign_page_ids(Interval ids, const Project& project, LockFile& lock,
                                     Diagnostics& out) {
  std::vector<Request> requests;
  for (const project::Page& page : project.pages) {
    requests.push_back({kKind, page.name, page.place, page.id});
    requests.back().search_from = &page == project.start ? 0 : 1;
  }
  NumberSpace(ids, kWords, lock, *project.target, out).assign(requests, {&kKind, 1});

  std::map<int, const Request*> owners;
  for (const Request& request : requests) {
    if (!request.number) continue;
    const auto [owner, is_new] = owners.emplace(*request.number, &request);
    if (is_new) continue;
    out.report(Rule::duplicate_id, request.number_place, "'{}' and '{}' are both page {}",
               request.name, owner->second->name, *request.number)
        .note(owner->second->number_place, "'{}' gets its id here", owner->second->name)
        .help("remove one of the two numbers, to have a free one chosen");
  }
  return requests;
}

}  // namespace hmic::numbering
