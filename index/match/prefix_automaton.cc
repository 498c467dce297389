// Knuth-Morris-Pratt with its fallbacks worked out beforehand: a state for each prefix of the
// pattern, and exactly one step for each byte of the text. The table has m rows, so a long pattern
// gets only the first ones, and learns the rest as its failure links first resolve them.

#include <algorithm>
#include <array>
#include <unordered_map>

#include "index/match/algorithms.h"
#include "index/match/shifts.h"
#include "index/match/window.h"

namespace verbete {
namespace {

class PrefixAutomaton {
 public:
  explicit PrefixAutomaton(std::string_view pattern)
      : pattern_(pattern),
        borders_(plain_borders(pattern)),
        rows_(std::min(pattern.size() + 1, kMostRows)) {
    for (std::size_t state = 0; state < rows_.size(); ++state) {
      if (state > 0) rows_[state] = rows_[borders_[state]];
      if (state < pattern.size())
        rows_[state][static_cast<unsigned char>(pattern[state])] = state + 1;
    }
  }

  void search(auto window) const {
    Learned learned;
    for (std::size_t state = 0; window.offset() + state < window.text().size();) {
      const std::size_t next =
          window.equal(state) ? state + 1 : fall_back(state, window.byte(state), learned);
      if (next == pattern_.size()) {
        window.report();
        state = borders_[next];
        window.shift(next - state, "border");
      } else {
        // The last window has no move, but its steps belong in the trace.
        if (next <= state || window.offset() + next == window.text().size())
          window.shift(state + 1 - next, "transition");
        state = next;
      }
    }
  }

  Tables tables() const {
    ByteRows transitions;
    for (const unsigned char byte : pattern_) transitions[byte];
    for (auto& [byte, targets] : transitions) {
      for (const Row& row : rows_) targets.push_back(row[byte]);
    }
    return {{"transition", transitions}};
  }

 private:
  using Row = std::array<std::uint32_t, 256>;
  using Learned = std::unordered_map<std::size_t, std::size_t>;

  static constexpr std::size_t kMostRows = kAutomatonBytes / 2 / sizeof(Row);
  static constexpr std::size_t kMostLearned = kAutomatonBytes / 2 / 64;

  std::size_t fall_back(std::size_t state, unsigned char byte, Learned& learned) const {
    if (state < rows_.size()) return rows_[state][byte];
    const std::size_t key = state * 256 + byte;
    if (const auto known = learned.find(key); known != learned.end()) return known->second;
    while (state >= rows_.size() && pattern_[state] != static_cast<char>(byte))
      state = borders_[state];
    const std::size_t next = state < rows_.size() ? rows_[state][byte] : state + 1;
    if (learned.size() < kMostLearned) learned[key] = next;
    return next;
  }

  std::string_view pattern_;
  PlaceTable borders_;
  std::vector<Row> rows_;
};

}  // namespace

std::unique_ptr<Matcher> prefix_automaton(std::string_view pattern) {
  return std::make_unique<MatcherFor<PrefixAutomaton>>(pattern);
}

}  // namespace verbete
