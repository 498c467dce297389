#include "index/store/trie.h"

#include <algorithm>
#include <utility>

#include "corpus/base/utf8.h"

namespace verbete {
namespace {

std::size_t common_bytes(std::string_view a, std::string_view b) {
  return std::mismatch(a.begin(), a.end(), b.begin(), b.end()).first - a.begin();
}

}  // namespace

Trie::Trie(const StringList& keys) {
  /// A node whose children are still to be made, with its first key and the size of its path.
  struct Parent {
    NodeId node;
    TermId first;
    std::size_t depth;
  };
  nodes_.reserve(2 * std::size_t{keys.size()} + 1);
  nodes_[0].keys = keys.size();
  // Depth first, so that what one lookup needs lies close together.
  for (std::vector<Parent> parents(keys.size() > 0 ? 1 : 0); !parents.empty();) {
    auto [parent, first, depth] = parents.back();
    parents.pop_back();
    TermId end = first + nodes_[parent].keys;
    if (keys[first].size() == depth) nodes_[parent].term = first++;
    if (first < end) nodes_[parent].first_child = static_cast<NodeId>(nodes_.size());
    for (TermId begin = end; first < end; end = begin) {
      const std::string_view last = keys[--begin].substr(depth);
      while (begin > first && keys[begin - 1][depth] == last[0]) --begin;
      const std::size_t size = common_bytes(last, keys[begin].substr(depth));
      const auto id = static_cast<NodeId>(nodes_.size());
      nodes_.push_back({.label_start = static_cast<std::uint32_t>(labels_.size()),
                        .label_size = static_cast<std::uint32_t>(size),
                        .next_sibling = begin > first ? id + 1 : kNone,
                        .term = end - begin == 1 ? begin : kNone,
                        .keys = end - begin});
      labels_ += last.substr(0, size);
      if (parent == 0) root_children_[first_byte(id)] = id;
      if (end - begin > 1) parents.push_back({id, begin, depth + size});
    }
  }
}

std::string_view Trie::label(NodeId node) const {
  return {labels_.data() + nodes_[node].label_start, nodes_[node].label_size};
}

Trie::NodeId Trie::child(NodeId parent, unsigned char byte) const {
  if (parent == 0) return root_children_[byte];
  NodeId node = nodes_[parent].first_child;
  while (node != kNone && first_byte(node) > byte) node = nodes_[node].next_sibling;
  return node != kNone && first_byte(node) == byte ? node : kNone;
}

/// The link that leads, or would lead, to the child that starts with `byte`.
Trie::NodeId& Trie::link_to(NodeId parent, unsigned char byte) {
  NodeId* link = &nodes_[parent].first_child;
  while (*link != kNone && first_byte(*link) > byte) link = &nodes_[*link].next_sibling;
  return *link;
}

/// Calls `passed(node, depth)` for each node whose whole path is a prefix of `text`.
template <class Passed>
Trie::Descent Trie::descend(std::string_view text, Passed passed) const {
  Descent at;
  while (at.matched == at.depth) {
    passed(at.node, at.depth);
    const NodeId next = at.depth < text.size() ? child(at.node, text[at.depth]) : kNone;
    if (next == kNone) break;
    at = {next, at.depth + nodes_[next].label_size,
          at.depth + common_bytes(label(next), text.substr(at.depth))};
  }
  return at;
}

Trie::Descent Trie::descend(std::string_view text) const {
  return descend(text, [](NodeId, std::size_t) {});
}

std::string Trie::path_of(std::string_view prefix, const Descent& descent) const {
  const std::string_view last = label(descent.node);
  return std::string(prefix.substr(0, descent.depth - last.size())).append(last);
}

Trie::NodeId Trie::add_node(const Node& node) {
  if (free_nodes_.empty()) {
    nodes_.push_back(node);
    return static_cast<NodeId>(nodes_.size() - 1);
  }
  const NodeId id = free_nodes_.back();
  free_nodes_.pop_back();
  nodes_[id] = node;
  return id;
}

/// Leaves `node` the first `size` bytes of its label, and hands all else to a new child.
void Trie::split(NodeId node, std::size_t size) {
  Node lower = nodes_[node];
  lower.label_start += size;
  lower.label_size -= size;
  lower.next_sibling = kNone;
  const NodeId lower_id = add_node(lower);
  nodes_[node].label_size = static_cast<std::uint32_t>(size);
  nodes_[node].first_child = lower_id;
  nodes_[node].term = kNone;
}

bool Trie::insert(std::string_view key, TermId term) {
  const Descent at = descend(key, [&](NodeId node, std::size_t) { ++nodes_[node].keys; });
  if (at.matched < at.depth) {
    split(at.node, nodes_[at.node].label_size - (at.depth - at.matched));
    ++nodes_[at.node].keys;
  }
  if (at.matched == key.size()) {
    const bool is_new = std::exchange(nodes_[at.node].term, term) == kNone;
    if (!is_new) descend(key, [&](NodeId node, std::size_t) { --nodes_[node].keys; });
    return is_new;
  }
  const NodeId leaf = add_node({.label_start = static_cast<std::uint32_t>(labels_.size()),
                                .label_size = static_cast<std::uint32_t>(key.size() - at.matched),

                                .term = term,
                                .keys = 1});
  labels_ += key.substr(at.matched);
  nodes_[leaf].next_sibling = std::exchange(link_to(at.node, key[at.matched]), leaf);
  if (at.node == 0) root_children_[first_byte(leaf)] = leaf;
  return true;
}

void Trie::merge_with_only_child(NodeId node) {
  const NodeId only = nodes_[node].first_child;
  if (node == 0 || nodes_[node].term != kNone || nodes_[only].next_sibling != kNone) return;
  Node merged = nodes_[only];
  merged.label_start = static_cast<std::uint32_t>(labels_.size());
  merged.label_size += nodes_[node].label_size;
  merged.next_sibling = nodes_[node].next_sibling;
  labels_ += std::string(label(node)).append(label(only));
  nodes_[node] = merged;
  free_nodes_.push_back(only);
}

bool Trie::erase(std::string_view key) {
  if (!find(key)) return false;
  NodeId parent = 0;
  NodeId node = 0;
  descend(key, [&](NodeId passed, std::size_t) {
    --nodes_[passed].keys;
    parent = std::exchange(node, passed);
  });
  nodes_[node].term = kNone;
  if (node != 0 && nodes_[node].keys == 0) {
    link_to(parent, first_byte(node)) = nodes_[node].next_sibling;
    if (parent == 0) root_children_[first_byte(node)] = kNone;
    free_nodes_.push_back(std::exchange(node, parent));
  }
  merge_with_only_child(node);
  return true;
}

std::optional<TermId> Trie::find(std::string_view key) const {
  const Descent at = descend(key);
  const bool found =
      at.matched == key.size() && at.depth == key.size() && nodes_[at.node].term != kNone;
  return found ? std::optional(nodes_[at.node].term) : std::nullopt;
}

std::size_t Trie::count(std::string_view prefix) const {
  const Descent at = descend(prefix);
  return at.matched == prefix.size() ? nodes_[at.node].keys : 0;
}

IdRange Trie::terms(std::string_view prefix) const {
  const Descent at = descend(prefix);
  if (at.matched < prefix.size() || nodes_[at.node].keys == 0) return {};
  NodeId greatest = at.node;
  while (nodes_[greatest].first_child != kNone) greatest = nodes_[greatest].first_child;
  const TermId end = nodes_[greatest].term + 1;
  return {end - nodes_[at.node].keys, end};
}

std::optional<std::string> Trie::common_prefix(std::string_view prefix) const {
  const Descent at = descend(prefix);
  if (at.matched < prefix.size() || nodes_[at.node].keys == 0) return std::nullopt;
  std::string path = path_of(prefix, at);
  NodeId node = at.node;
  const NodeId first = nodes_[node].first_child;
  if (first != kNone && nodes_[first].keys == nodes_[node].keys) {  // Only the root has one child.
    node = first;
    path += label(node);
  }
  if (nodes_[node].term != kNone) return path;
  // The keys part at the next byte, which may be in the middle of a character.
  const std::size_t size = path.size();
  path += label(nodes_[node].first_child);
  return path.substr(0, character_start(path, size));
}

std::string_view Trie::shared_prefix(std::string_view text) const {
  return text.substr(0, character_start(text, descend(text).matched));
}

std::optional<std::string_view> Trie::longest_key(std::string_view text) const {
  std::optional<std::string_view> longest;
  descend(text, [&](NodeId node, std::size_t depth) {
    if (nodes_[node].term != kNone) longest = text.substr(0, depth);
  });
  return longest;
}

void Trie::walk(std::string_view prefix, const Visitor& visit) const {
  const Descent start = descend(prefix);
  if (start.matched < prefix.size()) return;
  std::string path(prefix);
  std::vector<std::pair<NodeId, std::size_t>> pending{
      {start.node, start.depth - nodes_[start.node].label_size}};
  while (!pending.empty()) {
    const auto [node, parent_depth] = pending.back();
    pending.pop_back();
    path.resize(parent_depth);
    path += label(node);
    const TermId term = nodes_[node].term;
    if (!visit(path, term == kNone ? std::nullopt : std::optional(term))) continue;
    for (NodeId next = nodes_[node].first_child; next != kNone; next = nodes_[next].next_sibling) {
      pending.emplace_back(next, path.size());
    }
  }
}

}  // namespace verbete
