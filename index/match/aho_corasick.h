#pragma once

#include <array>

#include "index/match/pattern_set.h"

namespace verbete {

/// Aho-Corasick: Knuth-Morris-Pratt on a trie. A node's failure link leads to the longest other
/// path that the text read so far ends with, so n bytes take at most 2n steps, however many the
/// patterns.
///
/// It holds the patterns backwards and reads the text backwards, so that the matches that it meets
/// together begin together. The shallowest nodes, where most steps are, have a full row of moves.
class AhoCorasick final : public PatternSet {
 public:
  /// The most memory that one byte of a pattern costs, while the automaton is built.
  static constexpr std::size_t kBytesPerPatternByte = 36;

  /// The rows of moves take at most `most_moves` entries in all.
  explicit AhoCorasick(std::span<const std::string_view> patterns,
                       std::size_t most_moves = 1 << 20);

  std::size_t find(std::string_view text, std::size_t end, Sink& sink) const override;

 private:
  using NodeId = std::uint32_t;

  /// Nodes are numbered by depth, so the children of one are consecutive.
  struct Node {
    NodeId first_child = 0;
    NodeId end_of_children = 0;
    NodeId failure = 0;
  };

  void build_trie(std::span<const std::string_view> patterns);
  void link_failures(std::size_t most_moves);
  NodeId step(NodeId node, std::uint16_t letter) const;

  std::array<std::uint16_t, 256> letter_of_{};  // 0 for a byte of no pattern.
  int row_bits_ = 0;
  std::vector<Node> nodes_;
  std::vector<std::uint16_t> letters_;      // The letter that leads to each node.
  std::vector<PatternId> longest_matches_;  // The longest pattern that ends at each node.
  NodeId rows_ = 0;
  std::vector<NodeId> moves_;
};

}  // namespace verbete
