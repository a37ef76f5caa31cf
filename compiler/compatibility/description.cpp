#include "compiler/compatibility/description.hpp"

#include <nlohmann/json.hpp>

#include "compiler/interface/json.hpp"

namespace hmic::compatibility {
namespace {

using Json = nlohmann::json;

constexpr const char* kCure = "give the hmi.json that 'hmic build' wrote, unchanged";

// A pair reads "40,60". Anything deeper is no fact.
std::string text_of(const Json& value) {
  if (value.is_string()) return value;
  if (value.is_primitive()) return value.dump();
  const bool is_pair =
      value.is_array() && value.size() == 2 && value[0].is_number() && value[1].is_number();
  return is_pair ? value[0].dump() + ',' + value[1].dump() : "";
}

Facts facts_of(const Json& object) {
  Facts facts;
  for (const auto& [key, value] : object.get_ref<const Json::object_t&>()) {
    if (std::string text = text_of(value); !text.empty()) facts[key] = std::move(text);
  }
  return facts;
}

Touch touch_of(const Json& object, const Place& place) {
  Facts facts = facts_of(object);
  Touch touch = {facts["name"], facts["kind"], {}, place};
  const auto add = [&](std::string_view key, Meaning meaning, const std::string& text) {
    using Spelling = layout::Spelling;
    if (!text.empty())
      touch.fields.emplace_back(key, meaning, Spelling{{{Spelling::Item::Kind::word, text}}});
  };
  add("at", Meaning::point, facts["at"]);
  add("size", Meaning::size, facts["size"]);
  add("soft_key", Meaning::number, facts["soft_key"]);
  add("variable", Meaning::number, facts["variable"].empty() ? facts["vp"] : facts["variable"]);
  return touch;
}

Item item_of(const Json& object, const Place& place) {
  Item item = {facts_of(object), place};
  if (const auto order = object.find("touch_order"); order != object.end()) {
    for (const Json& touch : *order) item.touches.push_back(touch_of(touch, place));
  }
  return item;
}

Description description_of(const Json& root, const Place& place) {
  if (const int version = root.at("hmic"); version > firmware::kFormatVersion) {
    throw InputError(fmt::format("this hmi.json is in version {} of the format", version),
                     "install a newer hmic");
  }
  Description described = {facts_of(root.at("panel")), place};
  for (const auto& [key, section] : root.get_ref<const Json::object_t&>()) {
    if (key == "panel" || !section.is_object()) continue;
    for (const auto& [name, item] : section.get_ref<const Json::object_t&>())
      described.sections[key][name] = item_of(item, place);
  }
  if (const auto languages = root.find("languages"); languages != root.end()) {
    int id = 0;
    for (const Json& name : *languages)
      described.sections["languages"][text_of(name)] = {{{"id", std::to_string(id++)}}, place};
  }
  return described;
}

template <typename Named>
void add_places(const std::vector<Named>& named, Section& section) {
  for (const firmware::Named& each : named) {
    if (const auto item = section.find(each.name); item != section.end())
      item->second.place = each.place;
  }
}

}  // namespace

Description read_description(std::string_view json, const Place& place) {
  try {
    return description_of(Json::parse(json), place);
  } catch (const Json::parse_error& error) {
    throw InputError(fmt::format("this is not valid JSON, at byte {}", error.byte), kCure);
  } catch (const Json::exception&) {
    throw InputError("this is JSON, but not an hmi.json", kCure);
  }
}

Description describe(const Interface& interface, const Place& panel) {
  Description described = read_description(firmware::format_json(interface, {}), panel);
  auto& sections = described.sections;
  add_places(interface.pages, sections["pages"]);
  add_places(interface.variables, sections["variables"]);
  add_places(interface.icons, sections["icons"]);
  add_places(interface.fonts, sections["fonts"]);
  add_places(interface.sounds, sections["sounds"]);
  add_places(interface.carried_files, sections["carried_files"]);
  for (const firmware::NumberGroup& group : interface.number_groups)
    add_places(group.numbers, sections[std::string(group.key)]);
  for (const firmware::Page& page : interface.pages) {
    add_places(page.displays, sections["widgets"]);
    std::vector<Touch>& touches = sections["pages"][page.name].touches;
    for (std::size_t i = 0; i < std::min(touches.size(), page.touches.size()); ++i)
      touches[i].place = page.touches[i].place;
  }
  return described;
}

}  // namespace hmic::compatibility
