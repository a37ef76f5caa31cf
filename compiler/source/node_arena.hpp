#pragma once

#include <memory>
#include <memory_resource>
#include <span>
#include <string_view>

#include "compiler/source/node.hpp"

namespace hmic {

// Holds what nodes point to, for the whole of a run. Each function copies its argument.
class NodeArena {
 public:
  Node scalar(const Place& place, std::string_view text, bool quoted = false) {
    const std::span<const char> copy = keep<char>(text);
    return Node::scalar(place, {copy.data(), copy.size()}, quoted);
  }
  Node list(const Place& place, std::span<const Node> items) {
    return Node::list(place, keep(items));
  }
  Node map(const Place& place, std::span<const Entry> entries) {
    return Node::map(place, keep(entries));
  }
  const Expansion* expansion(const Place& use, std::string_view name) {
    const Expansion kept = {use, scalar(use, name).text()};
    return keep<Expansion>({&kept, 1}).data();
  }

  // Of all YAML so far, with its aliases written out.
  std::size_t count_parsed(std::size_t values) { return parsed_values_ += values; }

 private:
  template <typename T>
  std::span<const T> keep(std::span<const T> values) {
    if (values.empty()) return {};
    T* copy = static_cast<T*>(memory_.allocate(values.size_bytes(), alignof(T)));
    std::uninitialized_copy(values.begin(), values.end(), copy);
    return {copy, values.size()};
  }

  std::pmr::monotonic_buffer_resource memory_;
  std::size_t parsed_values_ = 0;
};

}  // namespace hmic
