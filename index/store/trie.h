#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "index/store/ids.h"
#include "index/store/string_list.h"

namespace verbete {

/// A compressed (PATRICIA) trie from UTF-8 keys to terms, in two contiguous arrays. Prefixes that
/// it returns end between characters. Const methods are thread-safe.
class Trie {
 public:
  Trie() = default;
  /// `keys` ascend, and each one's term is its rank. Each node's children are laid side by side in
  /// memory, which makes lookups several times as fast as after inserting the keys one by one.
  explicit Trie(const StringList& keys);

  /// Returns whether the key is new; if it is not, its term is replaced.
  bool insert(std::string_view key, TermId term);
  /// Returns whether the key was there.
  bool erase(std::string_view key);

  std::optional<TermId> find(std::string_view key) const;
  /// How many keys start with `prefix`.
  std::size_t count(std::string_view prefix = {}) const;
  /// The terms of those keys, provided that terms were given in key order from 0.
  IdRange terms(std::string_view prefix) const;

  /// The longest prefix of all the keys that start with `prefix`, if there are any.
  std::optional<std::string> common_prefix(std::string_view prefix = {}) const;
  /// The longest prefix that `text` shares with any key.
  std::string_view shared_prefix(std::string_view text) const;
  /// The longest key that is a prefix of `text`.
  std::optional<std::string_view> longest_key(std::string_view text) const;

  /// Gets a node's path, which may end inside a character, and its term if the path is a key.
  /// Returns whether to go below it.
  using Visitor = std::function<bool(std::string_view path, std::optional<TermId> term)>;
  /// Visits the nodes whose paths start with `prefix`, in key order.
  void walk(std::string_view prefix, const Visitor& visit) const;

 private:
  using NodeId = std::uint32_t;
  static constexpr std::uint32_t kNone = UINT32_MAX;

  /// Every node but the root is a key or has two children. Siblings are linked in descending
  /// order.
  struct Node {
    std::uint32_t label_start = 0;
    std::uint32_t label_size = 0;
    NodeId first_child = kNone;
    NodeId next_sibling = kNone;
    TermId term = kNone;
    std::uint32_t keys = 0;  // How many keys end here or below.
  };

  /// How far a text leads: `matched` of its bytes, ending on the label of `node`, whose path has
  /// `depth` bytes.
  struct Descent {
    NodeId node = 0;
    std::size_t depth = 0;
    std::size_t matched = 0;
  };

  std::string_view label(NodeId node) const;
  unsigned char first_byte(NodeId node) const { return labels_[nodes_[node].label_start]; }
  NodeId child(NodeId parent, unsigned char byte) const;
  NodeId& link_to(NodeId parent, unsigned char byte);
  template <class Passed>
  Descent descend(std::string_view text, Passed passed) const;
  Descent descend(std::string_view text) const;
  std::string path_of(std::string_view prefix, const Descent& descent) const;
  NodeId add_node(const Node& node);
  void split(NodeId node, std::size_t size);
  void merge_with_only_child(NodeId node);

  std::vector<Node> nodes_{Node{}};
  // The root has most children, so they are also listed by byte.
  std::vector<NodeId> root_children_ = std::vector<NodeId>(256, kNone);
  std::vector<NodeId> free_nodes_;
  std::string labels_;
};

}  // namespace verbete
