#include "compiler/layout/layout.hpp"

#include <algorithm>
#include <functional>

namespace hmic {
namespace layout {
namespace {

const PlacedRecord::Given* find_given(const PlacedRecord& placed, std::string_view key) {
  const auto found = std::ranges::find_if(
      placed.given, [&](const PlacedRecord::Given& given) { return given.field->key == key; });
  return found == placed.given.end() ? nullptr : &*found;
}

}  // namespace

const Place& PlacedRecord::place_of(std::string_view key) const {
  const Given* found = find_given(*this, key);
  return found != nullptr ? found->place : place;
}

bool PlacedRecord::gives(std::string_view key) const { return find_given(*this, key) != nullptr; }

int PlacedRecord::variable_of(std::string_view key) const {
  const Given* found = find_given(*this, key);
  return found != nullptr ? found->variable : kNone;
}

std::size_t Settings::cfg_length() const { return std::ranges::count(written, true); }

void Settings::set_cfg_length(std::size_t length) {
  const ByteView bytes = record.bytes();
  const auto last = std::find_if(bytes.rbegin(), bytes.rend(), std::identity{});
  written.assign(std::max<std::size_t>(length, bytes.rend() - last), true);
  written.resize(std::max(written.size(), bytes.size()), false);
}

Interval FlashFile::slots() const {
  return Interval::of(slot, std::max(1, static_cast<int>(divide_up(size, kSlotBytes))));
}

}  // namespace layout

const layout::Page* Layout::find_page(int id) const {
  const auto found = std::ranges::lower_bound(pages, id, {}, &layout::Page::id);
  return found != pages.end() && found->id == id ? &*found : nullptr;
}

const layout::FlashFile* Layout::find_file(int slot) const {
  const auto found = std::ranges::lower_bound(files, slot, {}, &layout::FlashFile::slot);
  return found != files.end() && found->slot == slot ? &*found : nullptr;
}

const Picture* Layout::find_icon(int slot, int id) const {
  const layout::FlashFile* file = find_file(slot);
  const auto* library =
      file != nullptr ? std::get_if<layout::IconLibrary>(&file->content) : nullptr;
  if (library == nullptr) return nullptr;
  const auto found = library->icons.find(id);
  return found == library->icons.end() ? nullptr : &found->second.picture;
}

bool Layout::has_initial_values() const {
  return std::ranges::any_of(initial_values, [](std::uint8_t byte) { return byte != 0; });
}

}  // namespace hmic
