#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace verbete {

/// Recognises every run of a sequence of symbols, in space linear in its length. A state stands for
/// the runs that end at the same places: the longest of them and its suffixes down to some length.
class SuffixAutomaton {
 public:
  using StateId = std::uint32_t;
  static constexpr StateId kNone = UINT32_MAX;

  struct State {
    std::uint32_t longest = 0;
    StateId link = kNone;  ///< The state of the next shorter suffix.
    std::uint32_t first_edge = kNone;
  };

  /// The longest run of the sequence that another text, read so far, ends with.
  struct Cursor {
    StateId state = 0;
    std::uint32_t length = 0;
  };

  explicit SuffixAutomaton(std::size_t symbols);

  /// Returns the state of the whole sequence so far.
  StateId append(std::uint32_t symbol);
  Cursor advance(Cursor cursor, std::uint32_t symbol) const;

  std::span<const State> states() const { return states_; }
  /// Every state after its link.
  std::vector<StateId> by_length() const;

 private:
  struct Edge {
    StateId from;
    std::uint32_t symbol;
    StateId to;
    std::uint32_t next;  // From the same state.
  };

  std::size_t slot_of(StateId from, std::uint32_t symbol) const;
  void add_edge(StateId from, std::uint32_t symbol, StateId to);

  std::vector<State> states_{State{}};
  std::vector<Edge> edges_;
  std::vector<std::uint32_t> slots_;  // A hash table of edges.
  StateId last_ = 0;
};

}  // namespace verbete
