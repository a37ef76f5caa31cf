#pragma once

#include <deque>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "compiler/source/value.hpp"

namespace hmic::project {

struct Item {
  std::string name;
  Place place;    // Of its name.
  int index = 0;  // Among those of its kind, in source order.
  // Its declaration has an error. Uses of it fail silently: one mistake gives one message.
  bool broken = false;
  // The compiler made it. Firmware never names it, so its number is not kept.
  bool generated = false;
};

bool is_name(std::string_view text);

// The items of one kind, without their type.
class NameIndex {
 public:
  NameIndex(std::string_view noun, std::string_view section) : noun_(noun), section_(section) {}
  NameIndex(NameIndex&&) = default;
  NameIndex(const NameIndex&) = delete;

  std::vector<std::string_view> names() const;
  void report_unknown(const Value& use) const;

 protected:
  // Reports a name that is taken or malformed. The latter is still declared.
  bool can_declare(std::string_view name, const Place& place, Diagnostics& out) const;
  void add(const Item& item) { by_name_.emplace(item.name, &item); }
  const Item* find_item(std::string_view name) const;
  const Item* resolve_item(const Value& use) const;

 private:
  std::string_view noun_;
  std::string_view section_;
  std::map<std::string_view, const Item*> by_name_;
  mutable int searches_ = 0;
};

// The items of one kind, in source order. Their addresses never change.
template <typename T>
class Names : public NameIndex {
 public:
  using NameIndex::NameIndex;

  T* declare(std::string_view name, const Place& place, Diagnostics& out) {
    return can_declare(name, place, out) ? &append(name, place) : nullptr;
  }

  // `name` is one that no source can declare, such as "_keypad1".
  T& generate(std::string_view name, const Place& place) {
    T& item = append(name, place);
    item.generated = true;
    return item;
  }

  const T* find(std::string_view name) const { return static_cast<const T*>(find_item(name)); }
  // Null, once that has been reported, for a name that is unknown or whose item is broken.
  const T* resolve(const Value& use) const { return static_cast<const T*>(resolve_item(use)); }

  auto begin() const { return items_.begin(); }
  auto end() const { return items_.end(); }
  std::size_t size() const { return items_.size(); }
  const T& operator[](std::size_t index) const { return items_[index]; }
  T& operator[](std::size_t index) { return items_[index]; }

 private:
  T& append(std::string_view name, const Place& place) {
    T& item = items_.emplace_back();
    static_cast<Item&>(item) = {std::string(name), place, static_cast<int>(items_.size()) - 1};
    add(item);
    return item;
  }

  std::deque<T> items_;
};

}  // namespace hmic::project
