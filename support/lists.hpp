#pragma once

#include <algorithm>
#include <type_traits>
#include <vector>

namespace hmic {

// For short lists whose order matters.
template <typename Item>
void add_once(std::vector<Item>& items, const std::type_identity_t<Item>& item) {
  if (std::find(items.begin(), items.end(), item) == items.end()) items.push_back(item);
}

}  // namespace hmic
