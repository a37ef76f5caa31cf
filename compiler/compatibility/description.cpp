#include "compiler/compatibility/description.hpp"

#include <nlohmann/json.hpp>

#include "compiler/diagnostics/quantities.hpp"
#include "compiler/dwin/describe.hpp"
#include "compiler/interface/json.hpp"

namespace hmic::compatibility {
namespace {

using Json = nlohmann::json;

constexpr const char* kNoManifest = "this is JSON, but not an hmi.json";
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

// Views of one word differ in their masks.
std::string destination_of(Facts& touch, const Json& root) {
  const Json& variables = root.at("variables");
  const auto variable = variables.find(touch["variable"]);
  if (variable == variables.end() || !variable->contains("mask")) return touch["vp"];
  return touch["vp"] + '&' + text_of(variable->at("mask"));
}

Touch touch_of(const Json& object, const Json& root, const Place& place) {
  Facts facts = facts_of(object);
  Touch touch = {facts["name"], facts["kind"], {}, place, destination_of(facts, root)};
  const auto add = [&](std::string_view key, Meaning meaning, const std::string& text) {
    using Spelling = layout::Spelling;
    if (!text.empty())
      touch.fields.emplace_back(key, meaning, Spelling{{{Spelling::Item::Kind::word, text}}});
  };
  add("at", Meaning::point, facts["at"]);
  add("size", Meaning::size, facts["size"]);
  for (const char* key : {"soft_key", "goto", "key", "value", "auto_send"})
    add(key, Meaning::number, facts[key]);
  if (!facts["variable"].empty()) {
    add("variable", Meaning::number, fmt::format("'{}'", facts["variable"]));
  } else if (object.contains("vp")) {
    add("variable", Meaning::number, address_text(object.at("vp").get<int>()));
  }
  return touch;
}

Item item_of(const Json& object, const Json& root, const Place& place) {
  Item item = {facts_of(object), place};
  // It has the touch order of the page in the first language, and would repeat each finding.
  const bool is_translation = object.contains("language") && !object.contains("ids");
  if (const auto order = object.find("touch_order"); order != object.end() && !is_translation) {
    for (const Json& touch : *order) item.touches.push_back(touch_of(touch, root, place));
  }
  if (object.contains("files")) object.at("files").get_to(item.file_names);
  return item;
}

Description description_of(const Json& root, const Place& place) {
  if (const int version = root.at("hmic"); version > firmware::kFormatVersion) {
    throw InputError(fmt::format("this hmi.json is in version {} of the format", version),
                     "install a newer hmic");
  }
  Description described = {facts_of(root.at("panel")), place};
  if (!described.panel.contains("target") || !root.at("pages").is_object())
    throw InputError(kNoManifest, kCure);
  for (const auto& [key, section] : root.get_ref<const Json::object_t&>()) {
    if (key == "panel" || !section.is_object()) continue;
    for (const auto& [name, item] : section.get_ref<const Json::object_t&>())
      described.sections[key][name] = item_of(item, root, place);
  }
  // Nothing else of a widget is an address.
  std::erase_if(described.sections["widgets"],
                [](const auto& widget) { return !widget.second.facts.contains("pp"); });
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
    throw InputError(kNoManifest, kCure);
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

Facts link_facts(const Layout& layout) {
  // Without the baud rate that was asked for, which a built folder does not know.
  const Layout written = {.target = layout.target, .settings = layout.settings};
  Facts facts = describe(dwin::describe_interface(written), {}).panel;
  facts.erase("size");
  return facts;
}

}  // namespace hmic::compatibility
