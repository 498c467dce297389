#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace verbete {

// Tries to learn from, one kind to a file. No query uses them.

/// A node as it is drawn.
struct DrawnNode {
  std::string label;
  bool is_key = false;
  std::string_view link =
      "child";  ///< From the node above: `child`, `sibling`, `lower` or `higher`.
  std::vector<DrawnNode> below = {};

  std::size_t count() const;
};

/// A set of words, which are UTF-8 and not empty.
class ScratchTrie {
 public:
  virtual ~ScratchTrie() = default;

  /// These return whether the set changed.
  virtual bool insert(std::string_view word) = 0;
  virtual bool erase(std::string_view word) = 0;

  virtual bool find(std::string_view word) const = 0;

  /// The longest common prefix of the words, in whole characters. Empty if there are none.
  virtual std::string common_prefix() const = 0;

  /// Every node that it has; nothing if it has not even a root.
  virtual std::optional<DrawnNode> draw() const = 0;
};

inline constexpr std::string_view kTrieKinds = "patricia plain sibling ternary half-byte";

/// Null if there is no such kind.
std::unique_ptr<ScratchTrie> make_scratch_trie(std::string_view kind);

std::unique_ptr<ScratchTrie> patricia_trie();
std::unique_ptr<ScratchTrie> plain_trie();
std::unique_ptr<ScratchTrie> half_byte_trie();
std::unique_ptr<ScratchTrie> sibling_trie();
std::unique_ptr<ScratchTrie> ternary_trie();

}  // namespace verbete
