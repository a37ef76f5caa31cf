#include <algorithm>

#include "compiler/layout/lowering.hpp"
#include "compiler/numbering/number_space.hpp"

namespace hmic::layout {
namespace {

using numbering::NumberSpace;
using numbering::Request;

const std::string kKind = "page";
constexpr NumberSpace::Words kWords = {"page id", Rule::duplicate_id, Rule::flash_full,
                                       "remove some pages"};

std::optional<PlacedPicture> placed(const std::optional<project::Located<Picture>>& picture) {
  if (!picture) return std::nullopt;
  return PlacedPicture{picture->value, picture->place};
}

// The panel starts with page 0, so the start page takes it from whichever page had it.
void give_start_page_zero(Lowering& lowering, std::vector<Request>& requests) {
  const project::Page* start = lowering.project.start;
  const auto pins_zero = [](const Request& request) {
    return request.pin && request.pin->value == 0;
  };
  if (start == nullptr || start->id || std::ranges::any_of(requests, pins_zero)) return;
  requests[start->index].pin = {0, start->place};

  LockFile::Entries& entries = lowering.lock.entries(lowering.project.target->name, kKind);
  const auto had_zero = std::ranges::find_if(entries, [&](const auto& entry) {
    return entry.second.numbers.first == 0 && entry.first != start->name;
  });
  if (had_zero == entries.end()) return;
  const project::Page* former = lowering.project.pages.find(had_zero->first);
  if (former != nullptr && !former->id) {
    lowering.out
        .report(Rule::number_moved, start->place,
                "'{}' is now the start page, and takes id 0 from '{}'", start->name, former->name)
        .note(had_zero->second.place, "'{}' gets another id", former->name)
        .help("rebuild the firmware with the new hmi.h, or set 'panel.start: {}'", former->name);
  }
  entries.erase(had_zero);
}

// Firmware never names a generated page, so it takes what is left over.
int spare_id(NumberSpace& ids, const Place& place) {
  Request request = {.kind = kKind, .place = place};
  ids.assign({&request, 1}, {});
  return request.number.value_or(0);
}

// Pressed pictures are pages too. Those that were drawn alike are one.
void add_pressed_pages(Lowering& lowering, NumberSpace& ids) {
  std::map<std::string, int> drawn;
  const auto add = [&](const project::Page& page) {
    const Place& place = page.pressed_picture->place;
    const Picture& picture = page.pressed_picture->value;
    if (picture.is_drawn() && drawn.contains(picture.key())) return drawn[picture.key()];
    const int id = spare_id(ids, place);
    if (picture.is_drawn()) drawn[picture.key()] = id;
    lowering.layout.pages.push_back({.id = id,
                                     .name = page.name + "_pressed",
                                     .place = place,
                                     .id_place = place,
                                     .generated = true,
                                     .background = placed(page.pressed_picture)});
    return id;
  };
  for (const project::Page& page : lowering.project.pages) {
    int id = kNoPage;
    if (page.pressed_page) id = lowering.read_page(*page.pressed_page).value_or(kNoPage);
    if (page.pressed_picture) id = add(page);
    lowering.pressed_ids.push_back(id);
  }
}

}  // namespace

void number_pages(Lowering& lowering) {
  const Project& project = lowering.project;
  NumberSpace ids({0, lowering.layout.panel().page_ids}, kWords, lowering.lock, *project.target,
                  lowering.out);
  for (const int id : lowering.numbers_used(Meaning::page)) ids.reserve(Interval::of(id, 1));

  std::vector<Request> requests;
  for (const project::Page& page : project.pages) {
    if (page.generated) continue;  // These come last.
    requests.push_back({kKind, page.name, page.place, page.id});
    const auto pressed = parse_integer(page.pressed_page ? page.pressed_page->node().text() : "");
    if (pressed >= 0 && pressed < kNoPage) ids.reserve(Interval::of(static_cast<int>(*pressed), 1));
  }
  give_start_page_zero(lowering, requests);
  ids.assign(requests, {&kKind, 1});

  for (const project::Page& page : project.pages) {
    const Request* request = page.generated ? nullptr : &requests[page.index];
    lowering.page_ids.push_back(request != nullptr ? request->number.value_or(0)
                                                   : spare_id(ids, page.place));
    lowering.layout.pages.push_back(
        {.id = lowering.page_ids.back(),
         .name = page.name,
         .place = page.place,
         .id_place = request != nullptr ? request->number_place : page.place,
         .generated = page.generated,
         .background = placed(page.background)});
    lowering.layout.pages.back().language = page.language;
    lowering.layout.pages.back().source_name = page.source_name;
  }
  lowering.layout.languages = project.languages;
  add_pressed_pages(lowering, ids);
  if (project.start != nullptr)
    lowering.layout.start_page = lowering.page_ids[project.start->index];
  if (project.start_is_named) lowering.layout.start_place = project.panel->find("start")->place();
}

}  // namespace hmic::layout
