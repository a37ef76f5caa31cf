#include "compiler/source/yaml_tree.hpp"

#include <algorithm>
#include <unordered_map>

#include "compiler/source/yaml_mistakes.hpp"

namespace hmic {
namespace {

constexpr std::size_t kMaxDepth = 64;
// A widget has some 20 keys and values. Long text counts as several.
constexpr std::size_t kMaxValues = 5'000'000;
constexpr std::size_t kBytesPerValue = 64;

Mistake mistake_at(const Place& place, std::string message, std::string cure,
                   Rule rule = Rule::syntax) {
  return {place.offset, place.offset + place.length, std::move(message), std::move(cure), rule};
}

bool is_merge_key(const Node& key) { return key.text() == "<<" && !key.is_quoted(); }

std::span<const Node> maps_to_merge(const Entry& merge) {
  const std::span<const Node> maps =
      merge.value.is_list() ? merge.value.items() : std::span(&merge.value, 1);
  if (!std::ranges::all_of(maps, &Node::is_map)) {
    throw mistake_at(merge.key.place(), "'<<' can only merge keys with their values",
                     "write '<<: *name' or '<<: [*one, *other]', where each name marks a mapping");
  }
  return maps;
}

}  // namespace

void TreeBuilder::add(const Node& leaf, Anchor anchor) {
  const Extent extent{.size = 1 + leaf.text().size() / kBytesPerValue};
  count(leaf.place(), extent);
  attach(leaf, extent, anchor);
}

void TreeBuilder::add_alias(const Place& place, Anchor anchor) {
  const std::optional<Anchored> target = anchor < anchors_.size() ? anchors_[anchor] : std::nullopt;
  if (!target) {
    throw mistake_at(place, "this alias lies inside the value it stands for, which would never end",
                     "move the shared part to an anchor of its own", Rule::input_limit);
  }
  Node node = target->node;
  if (node.is_scalar()) node = Node::scalar(place, node.text(), node.is_quoted());
  if (node.is_empty()) node = Node::empty(place);
  if (expects_key() && !node.is_scalar()) {
    throw mistake_at(place, "this alias is used as a key, but does not stand for a name",
                     "write '<<: ' before it to merge its keys");
  }
  count(place, target->extent);
  attach(node, target->extent, 0);
}

void TreeBuilder::open(Node::Kind kind, const Place& start, Anchor anchor) {
  count(start, {.depth = 1});
  open_.push_back({kind, start, anchor, nodes_.size(), {.depth = 1}});
}

void TreeBuilder::close(std::size_t end) {
  const Collection done = open_.back();
  Place place = done.start;
  place.length =
      static_cast<std::uint32_t>(std::max<std::size_t>(end, place.offset) - place.offset);
  const std::span<const Node> children = std::span(nodes_).subspan(done.first_child);
  const Node node = done.kind == Node::Kind::list ? arena_.list(place, children)
                                                  : arena_.map(place, entries_of(children));
  nodes_.resize(done.first_child);
  open_.pop_back();
  if (expects_key()) {
    throw mistake_at(place, "a key must be a name, not a list or a mapping",
                     "remove the extra brackets, or put the text in quotes");
  }
  attach(node, done.extent, done.anchor);
}

std::optional<Node> TreeBuilder::root() const {
  if (nodes_.empty()) return std::nullopt;
  return nodes_.front();
}

void TreeBuilder::count(const Place& place, Extent extent) {
  if (open_.size() + extent.depth > kMaxDepth) {
    throw mistake_at(place,
                     fmt::format("lists and mappings are nested more than {} deep", kMaxDepth),
                     "look for brackets that are never closed, or nest less", Rule::input_limit);
  }
  if (arena_.count_parsed(extent.size) > kMaxValues) {
    throw mistake_at(
        place,
        fmt::format("with its aliases written out, the YAML has more than {} values", kMaxValues),
        "use fewer aliases of aliases", Rule::input_limit);
  }
}

void TreeBuilder::attach(const Node& node, Extent extent, Anchor anchor) {
  nodes_.push_back(node);
  if (anchor != 0) {
    if (anchor >= anchors_.size()) anchors_.resize(anchor + 1);
    anchors_[anchor] = Anchored{node, extent};
  }
  if (open_.empty()) return;
  Extent& parent = open_.back().extent;
  parent.size += extent.size;
  parent.depth = std::max(parent.depth, extent.depth + 1);
}

// Merged keys take the place of their `<<`. A mapping's own keys win, then the first to be merged.
std::vector<Entry> TreeBuilder::entries_of(std::span<const Node> keys_and_values) {
  const std::size_t own_keys = keys_and_values.size() / 2;
  std::unordered_map<std::string_view, const Node*> first_keys(own_keys);
  for (std::size_t i = 0; i < keys_and_values.size(); i += 2) {
    first_keys.emplace(keys_and_values[i].text(), &keys_and_values[i]);
  }
  const bool has_repeats = first_keys.size() < own_keys;
  std::vector<Entry> entries;
  entries.reserve(own_keys);
  for (std::size_t i = 0; i < keys_and_values.size(); i += 2) {
    const Entry entry{keys_and_values[i], keys_and_values[i + 1]};
    const Node* first = has_repeats ? first_keys.at(entry.key.text()) : &keys_and_values[i];
    if (first != &keys_and_values[i]) {
      out_.report(Rule::duplicate_key, entry.key.place(), "'{}' is given twice", entry.key.text())
          .note(first->place(), "it is first given here")
          .help("{}", is_merge_key(entry.key) ? "merge several at once: '<<: [*one, *other]'"
                                              : "remove or rename one of them");
    } else if (!is_merge_key(entry.key)) {
      entries.push_back(entry);
    } else {
      for (const Node& map : maps_to_merge(entry)) {
        std::ranges::copy_if(map.entries(), std::back_inserter(entries), [&](const Entry& merged) {
          return first_keys.emplace(merged.key.text(), &merged.key).second;
        });
      }
    }
  }
  return entries;
}

}  // namespace hmic
