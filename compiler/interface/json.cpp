#include "compiler/interface/json.hpp"

#include <nlohmann/json.hpp>

namespace hmic::firmware {
namespace {

using Json = nlohmann::json;

Json to_json(Size size) { return {size.width, size.height}; }

Json to_json(const Panel& panel) {
  Json json = {{"target", panel.target}, {"size", to_json(panel.size)}};
  if (panel.baud) json["baud"] = *panel.baud;
  if (panel.frame_header) json["header"] = *panel.frame_header;
  if (panel.crc) json["crc"] = *panel.crc;
  if (panel.auto_send) json["auto_send"] = *panel.auto_send;
  return json;
}

Json to_json(const Touch& touch) {
  Json json = {{"kind", touch.kind}};
  if (!touch.name.empty()) json["name"] = touch.name;
  if (!touch.variable.empty()) json["variable"] = touch.variable;
  if (touch.vp) json["vp"] = *touch.vp;
  if (touch.soft_key) json["soft_key"] = *touch.soft_key;
  if (touch.value) json["value"] = *touch.value;
  if (touch.key) json["key"] = *touch.key;
  if (touch.next_page) json["goto"] = *touch.next_page;
  if (touch.auto_send) json["auto_send"] = *touch.auto_send;
  if (touch.area) {
    json["at"] = {touch.area->x, touch.area->y};
    json["size"] = to_json(touch.area->size());
  }
  return json;
}

Json to_json(const Page& page) {
  Json touches = Json::array();
  for (const Touch& touch : page.touches) touches.push_back(to_json(touch));
  return {{"id", page.id}, {"touch_order", touches}};
}

Json to_json(const Variable& variable) {
  const DataType& data = variable.data;
  Json json = {{"vp", variable.vp}, {"words", data.words()}, {"type", info(data.type).name}};
  if (data.is_number()) {
    json["scale"] = variable.scale();
    json["decimals"] = data.decimals;
  } else {
    json["length"] = data.length;
  }
  const auto limit = [&](std::int64_t stored) {
    return data.type == Type::f32 ? Json::parse(format_fixed(stored, data.decimals)) : Json(stored);
  };
  if (data.min) json["min"] = limit(*data.min);
  if (data.max) json["max"] = limit(*data.max);
  if (!variable.encoding.empty()) json["encoding"] = variable.encoding;
  if (!variable.owner.empty()) json["in"] = variable.owner;
  if (data.type == Type::u8) json["byte"] = variable.byte();
  if (data.type == Type::bit) json["bit"] = data.shift;
  if (variable.is_part_of_word()) json["mask"] = data.mask();
  return json;
}

Json to_json(const IconRun& run) {
  return {{"slot", run.slot},
          {"first", run.ids.first},
          {"count", run.ids.size()},
          {"files", run.file_names}};
}

Json to_json(const Font& font) {
  Json json = {{"slot", font.slot}, {"encoding", font.encoding}};
  if (font.cell) json["size"] = to_json(*font.cell);
  return json;
}

Json to_json(const Sound& sound) {
  return {{"id", sound.ids.first}, {"segments", sound.ids.size()}};
}

Json to_json(const CarriedFile& file) { return {{"slot", file.slot}}; }

Json to_json(const Number& number) { return {{"id", number.value}}; }

Json to_json(const Display& display, const Page& page) {
  Json json = {{"kind", display.kind}, {"page", page.name}};
  if (!display.block) return json;
  json["pp"] = display.block->first;
  json["words"] = display.block->size();
  for (const BlockField& field : display.fields) json["fields"][field.key] = field.address;
  return json;
}

Json named_widgets(const std::vector<Page>& pages) {
  Json json = Json::object();
  for (const Page& page : pages) {
    if (page.is_translation()) continue;
    for (const Display& display : page.displays) json[display.name] = to_json(display, page);
    for (std::size_t position = 0; position < page.touches.size(); ++position) {
      const Touch& touch = page.touches[position];
      if (touch.name.empty()) continue;
      json[touch.name] = {{"kind", touch.kind}, {"page", page.name}, {"position", position}};
    }
  }
  return json;
}

template <typename Item>
Json by_name(const std::vector<Item>& items) {
  Json json = Json::object();
  for (const Item& item : items) json[item.name] = to_json(item);
  return json;
}

}  // namespace

std::string format_json(const Interface& described, const std::vector<std::string>& files) {
  Json json = {
      {"hmic", kFormatVersion},
      {"panel", to_json(described.panel)},
      {"pages", by_name(described.pages)},
      {"variables", by_name(described.variables)},
      {"icons", by_name(described.icons)},
      {"fonts", by_name(described.fonts)},
      {"sounds", by_name(described.sounds)},
      {"carried_files", by_name(described.carried_files)},
      {"widgets", named_widgets(described.pages)},
      {"files", files},
  };
  if (!described.languages.empty()) json["languages"] = described.languages;
  for (const Page& page : described.pages) {
    if (page.language.empty()) continue;
    json["pages"][page.name]["language"] = page.language;
    json["pages"][page.source_name]["ids"][page.language] = page.id;
  }
  for (const NumberGroup& group : described.number_groups) {
    json[std::string(group.key)] = by_name(group.numbers);
  }
  return json.dump(2, ' ', /*ensure_ascii=*/false, Json::error_handler_t::replace) + '\n';
}

}  // namespace hmic::firmware
