#pragma once

#include <optional>
#include <vector>

#include "compiler/diagnostics/diagnostics.hpp"
#include "compiler/source/node_arena.hpp"

namespace hmic {

// Puts nodes together in the order in which a parser meets them. It applies aliases and merge keys,
// reports repeated keys, and throws a Mistake for whatever else cannot be a tree of ours.
class TreeBuilder {
 public:
  using Anchor = std::size_t;  // 0 for none.

  TreeBuilder(NodeArena& arena, Diagnostics& out) : arena_(arena), out_(out) {}

  void add(const Node& leaf, Anchor anchor);
  void add_alias(const Place& place, Anchor anchor);
  void open(Node::Kind kind, const Place& start, Anchor anchor);
  void close(std::size_t end);

  bool in_list() const { return !open_.empty() && open_.back().kind == Node::Kind::list; }
  bool expects_key() const { return in_map() && child_count() % 2 == 0; }
  // The key whose value comes next, or null.
  const Node* pending_key() const { return in_map() && !expects_key() ? &nodes_.back() : nullptr; }
  std::optional<Node> root() const;

 private:
  // What a node would come to if its aliases were written out.
  struct Extent {
    std::size_t size = 1;
    std::size_t depth = 0;
  };
  struct Anchored {
    Node node;
    Extent extent;
  };
  struct Collection {
    Node::Kind kind;
    Place start;
    Anchor anchor;
    std::size_t first_child;  // In nodes_.
    Extent extent;
  };

  bool in_map() const { return !open_.empty() && open_.back().kind == Node::Kind::map; }
  std::size_t child_count() const { return nodes_.size() - open_.back().first_child; }
  void count(const Place& place, Extent extent);
  void attach(const Node& node, Extent extent, Anchor anchor);
  std::vector<Entry> entries_of(std::span<const Node> keys_and_values);

  NodeArena& arena_;
  Diagnostics& out_;
  std::vector<Collection> open_;
  std::vector<Node> nodes_;                       // The children of all that is open.
  std::vector<std::optional<Anchored>> anchors_;  // Empty until the node is whole.
};

}  // namespace hmic
