#include "index/match/aho_corasick.h"

#include <algorithm>
#include <bit>
#include <tuple>
#include <utility>

namespace verbete {

AhoCorasick::AhoCorasick(std::span<const std::string_view> patterns, std::size_t most_moves)
    : PatternSet(patterns) {
  std::uint16_t letters = 0;
  for (const std::string_view pattern : patterns) {
    for (const unsigned char byte : pattern)
      letter_of_[byte] = letter_of_[byte] == 0 ? ++letters : letter_of_[byte];
  }
  row_bits_ = std::bit_width(letters);
  build_trie(patterns);
  link_failures(most_moves);
}

// A level at a time: sorting the patterns by their node and their next letter lists its children.
void AhoCorasick::build_trie(std::span<const std::string_view> patterns) {
  struct Growing {
    NodeId node;
    std::uint16_t letter;
    PatternId pattern;
  };
  nodes_ = {{}};
  letters_ = {0};
  longest_matches_ = {kNone};
  std::vector<Growing> growing;
  for (PatternId id = 0; id < patterns.size(); ++id) growing.push_back({0, 0, id});

  for (std::size_t depth = 1; !growing.empty(); ++depth) {
    for (Growing& each : growing) {
      const std::string_view pattern = patterns[each.pattern];
      each.letter = letter_of_[static_cast<unsigned char>(pattern[pattern.size() - depth])];
    }
    for (auto run = growing.begin(); run != growing.end();) {
      const auto end = std::find_if(run, growing.end(),
                                    [&](const Growing& each) { return each.node != run->node; });
      std::sort(std::exchange(run, end), end, [](const Growing& a, const Growing& b) {
        return std::tie(a.letter, a.pattern) < std::tie(b.letter, b.pattern);
      });
    }
    for (Growing& each : growing) {
      const bool is_first = nodes_[each.node].first_child == 0;
      if (is_first) nodes_[each.node].first_child = nodes_.size();
      if (is_first || letters_.back() != each.letter) {
        nodes_.emplace_back();
        letters_.push_back(each.letter);
        longest_matches_.push_back(kNone);
      }
      nodes_[each.node].end_of_children = nodes_.size();
      each.node = nodes_.size() - 1;
      if (patterns[each.pattern].size() > depth) continue;
      if (longest_matches_.back() == kNone) longest_matches_.back() = each.pattern;
      representatives_[each.pattern] = longest_matches_.back();
    }
    std::erase_if(growing,
                  [&](const Growing& each) { return patterns[each.pattern].size() == depth; });
  }
}

// A failure link leads to a shallower node, which is therefore complete.
void AhoCorasick::link_failures(std::size_t most_moves) {
  rows_ = std::clamp<std::size_t>(most_moves >> row_bits_, 1, nodes_.size());
  moves_.resize(std::size_t{rows_} << row_bits_);
  for (NodeId id = 0; id < nodes_.size(); ++id) {
    const Node node = nodes_[id];
    if (id > 0 && id < rows_)
      std::copy_n(&moves_[node.failure << row_bits_], 1 << row_bits_, &moves_[id << row_bits_]);
    for (NodeId child = node.first_child; child < node.end_of_children; ++child) {
      if (id > 0) nodes_[child].failure = step(node.failure, letters_[child]);
      if (id < rows_) moves_[(id << row_bits_) + letters_[child]] = child;
      const PatternId inherited = longest_matches_[nodes_[child].failure];
      (longest_matches_[child] == kNone ? longest_matches_[child]
                                        : shorter_[longest_matches_[child]]) = inherited;
    }
  }
}

inline AhoCorasick::NodeId AhoCorasick::step(NodeId node, std::uint16_t letter) const {
  for (; node >= rows_; node = nodes_[node].failure) {
    for (NodeId child = nodes_[node].first_child; child < nodes_[node].end_of_children; ++child) {
      if (letters_[child] == letter) return child;
    }
  }
  return moves_[(node << row_bits_) + letter];
}

std::size_t AhoCorasick::find(std::string_view text, std::size_t end, Sink& sink) const {
  const std::size_t slice = std::max<std::size_t>(16384, 4 * longest_);
  std::vector<std::pair<PatternId, std::uint32_t>> found(std::min(slice, end) + 1);
  for (std::size_t origin = 0; origin < end; origin += slice) {
    const std::size_t own = std::min(slice, end - origin);
    const std::string_view part = text.substr(origin, own + longest_);
    std::size_t count = 0;
    NodeId node = 0;
    for (std::size_t at = part.size(); at-- > 0;) {
      node = step(node, letter_of_[static_cast<unsigned char>(part[at])]);
      found[count] = {longest_matches_[node], at};
      count += longest_matches_[node] != kNone && at < own;
    }
    while (count-- > 0) sink.found(found[count].first, origin + found[count].second);
  }
  return 0;
}

}  // namespace verbete
