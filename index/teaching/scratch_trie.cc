#include "index/teaching/scratch_trie.h"

namespace verbete {

std::size_t DrawnNode::count() const {
  std::size_t nodes = 1;
  for (const DrawnNode& node : below) nodes += node.count();
  return nodes;
}

std::unique_ptr<ScratchTrie> make_scratch_trie(std::string_view kind) {
  if (kind == "patricia") return patricia_trie();
  if (kind == "plain") return plain_trie();
  if (kind == "sibling") return sibling_trie();
  if (kind == "ternary") return ternary_trie();
  return kind == "half-byte" ? half_byte_trie() : nullptr;
}

}  // namespace verbete
