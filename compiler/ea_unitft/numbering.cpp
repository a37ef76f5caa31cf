// Page ids exist only for the firmware. Object ids are what the panel reports and is told, so those
// that firmware knows are unique in the project and kept in the lock file.
#include <map>

#include "compiler/ea_unitft/screen.hpp"
#include "compiler/numbering/page_ids.hpp"
#include "compiler/numbering/widget_namer.hpp"
#include "schema/ea_unitft.hpp"

namespace hmic::ea_unitft {
namespace {

using numbering::NumberSpace;
using numbering::Request;

const std::string kObjectKind = "object";
constexpr Interval kPageIds = {0, 0xFF00};
constexpr NumberSpace::Words kObjectWords = {"object id", Rule::duplicate_id, Rule::panel_limit,
                                             "remove some widgets"};

// What a widget without a name is called after, if firmware must know its id.
std::string role_of(const Object& object) {
  if (object.destination != nullptr) return "to_" + object.destination->name;
  if (project::is_name(object.variable)) return std::string(object.variable);
  const bool is_live = object.kind == "number" || object.kind == "text" || object.kind == "button";
  return is_live && !object.key ? std::string(object.kind) : "";
}

void name_live_objects(std::vector<Screen>& screens, const Project& project) {
  numbering::WidgetNamer namer(project);
  for (Screen& screen : screens) {
    for (Object& object : screen.objects) {
      const std::string role = role_of(object);
      if (object.name.empty() && !role.empty()) object.name = namer.name(*screen.page, role);
    }
  }
}

bool is_known_to_firmware(const Object& object) { return !object.name.empty() || object.key; }

void number_objects(std::span<Object* const> objects, NumberSpace& ids,
                    std::span<const std::string> kinds) {
  std::vector<Request> requests;
  for (const Object* object : objects)
    requests.push_back({kObjectKind, object->name, object->place, object->key});
  ids.assign(requests, kinds);
  for (std::size_t i = 0; i < objects.size(); ++i) {
    objects[i]->id = requests[i].number.value_or(0);
    objects[i]->id_place = requests[i].number_place;
  }
}

// One `key` may serve on several pages, but on one page the later object would replace the other.
void check_object_ids(const std::vector<Screen>& screens, Diagnostics& out) {
  std::map<Id, std::pair<const Screen*, const Object*>> owners;
  for (const Screen& screen : screens) {
    for (const Object& object : screen.objects) {
      if (!is_known_to_firmware(object) || object.id == 0) continue;
      const auto [other_screen, other] = std::exchange(owners[object.id], {&screen, &object});
      if (other == nullptr || (other_screen != &screen && other->key && object.key)) continue;
      out.report(Rule::duplicate_id, object.id_place, "two widgets have the object id {}",
                 object.id)
          .note(other->id_place, "the other gets it here")
          .help("{}", other->key && object.key
                          ? "give one of them another 'key'"
                          : "delete the line in hmic.lock, to have a free id chosen");
    }
  }
}

}  // namespace

void assign_ids(std::vector<Screen>& screens, const Project& project, LockFile& lock,
                Diagnostics& out) {
  const std::vector<Request> pages = numbering::assign_page_ids(kPageIds, project, lock, out);
  for (Screen& screen : screens) screen.id = pages[screen.page->index].number.value_or(screen.id);
  name_live_objects(screens, project);

  std::vector<Object*> known;
  std::vector<std::vector<Object*>> scenery;
  for (Screen& screen : screens) {
    scenery.emplace_back();
    for (Object& object : screen.objects)
      (is_known_to_firmware(object) ? known : scenery.back()).push_back(&object);
  }
  NumberSpace ids(kObjectIds, kObjectWords, lock, *project.target, out);
  number_objects(known, ids, {&kObjectKind, 1});
  check_object_ids(screens, out);
  // A page deletes all objects first, so each may use all that is left over.
  for (const std::vector<Object*>& objects : scenery) {
    NumberSpace left_over = ids;
    number_objects(objects, left_over, {});
  }
}

}  // namespace hmic::ea_unitft
