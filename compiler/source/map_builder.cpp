#include "compiler/source/map_builder.hpp"

#include <algorithm>
#include <array>
#include <string>

namespace hmic {

MapBuilder& MapBuilder::copy_all(const Value& map) {
  const std::span<const Entry> entries = map.node().entries();
  if (entries_.empty()) {
    entries_.assign(entries.begin(), entries.end());
  } else {
    for (const Entry& entry : entries) put(entry);
  }
  return *this;
}

MapBuilder& MapBuilder::copy(const Value& map, std::initializer_list<std::string_view> keys) {
  for (const Entry& entry : map.node().entries()) {
    if (std::ranges::count(keys, entry.key.text()) > 0) put(entry);
  }
  return *this;
}

MapBuilder& MapBuilder::remove(std::string_view key) {
  std::erase_if(entries_, [&](const Entry& entry) { return entry.key.text() == key; });
  return *this;
}

bool MapBuilder::has(std::string_view key) const {
  return std::ranges::any_of(entries_, [&](const Entry& entry) { return entry.key.text() == key; });
}

MapBuilder& MapBuilder::set(std::string_view key, const Node& value) {
  return put({arena_.scalar(origin_.key_place(), key), value});
}

MapBuilder& MapBuilder::set(std::string_view key, std::string_view word) {
  return set(key, arena_.scalar(origin_.key_place(), word));
}

MapBuilder& MapBuilder::set(std::string_view key, std::int64_t number) {
  return set(key, std::to_string(number));
}

MapBuilder& MapBuilder::set(std::string_view key, Point point) {
  const Place place = origin_.key_place();
  const std::array items = {arena_.scalar(place, std::to_string(point.x)),
                            arena_.scalar(place, std::to_string(point.y))};
  return set(key, arena_.list(place, items));
}

MapBuilder& MapBuilder::set(std::string_view key, Size size) {
  return set(key, Point{size.width, size.height});
}

MapBuilder& MapBuilder::set_quoted(std::string_view key, std::string_view text) {
  return set(key, arena_.scalar(origin_.key_place(), text, true));
}

Value MapBuilder::build(std::string_view key) const {
  const Place place = origin_.key_place();
  return Value::keep(key, arena_.map(origin_.place(), entries_), place, arena_,
                     origin_.diagnostics())
      .allowing(place.allowed);
}

MapBuilder& MapBuilder::put(const Entry& entry) {
  remove(entry.key.text());
  entries_.push_back(entry);
  return *this;
}

}  // namespace hmic
