#include "index/query/study/suffix_automaton.h"

#include <bit>
#include <numeric>
#include <utility>

#include "index/match/karp_rabin.h"

namespace verbete {

// There are fewer than three edges for each symbol, so the table never fills.
SuffixAutomaton::SuffixAutomaton(std::size_t symbols)
    : slots_(std::bit_ceil(4 * symbols + 4), kNone) {
  states_.reserve(2 * symbols + 1);
  edges_.reserve(3 * symbols);
}

std::size_t SuffixAutomaton::slot_of(StateId from, std::uint32_t symbol) const {
  const std::uint64_t mixed = (std::uint64_t{from} << 32 | symbol) * random_hash_base();
  std::size_t slot = (mixed ^ mixed >> 32) * 0x9E3779B97F4A7C15 >> 32;
  for (;; ++slot) {
    slot &= slots_.size() - 1;
    if (slots_[slot] == kNone) return slot;
    if (edges_[slots_[slot]].from == from && edges_[slots_[slot]].symbol == symbol) return slot;
  }
}

void SuffixAutomaton::add_edge(StateId from, std::uint32_t symbol, StateId to) {
  const auto edge = static_cast<std::uint32_t>(edges_.size());
  slots_[slot_of(from, symbol)] = edge;
  edges_.push_back({from, symbol, to, std::exchange(states_[from].first_edge, edge)});
}

SuffixAutomaton::StateId SuffixAutomaton::append(std::uint32_t symbol) {
  const auto whole = static_cast<StateId>(states_.size());
  states_.push_back({states_[last_].longest + 1, 0});
  const auto edge_from = [&](StateId state) { return slots_[slot_of(state, symbol)]; };
  StateId suffix = std::exchange(last_, whole);
  for (; suffix != kNone && edge_from(suffix) == kNone; suffix = states_[suffix].link)
    add_edge(suffix, symbol, whole);
  if (suffix == kNone) return whole;

  const StateId seen = edges_[edge_from(suffix)].to;
  states_[whole].link = seen;
  if (states_[seen].longest == states_[suffix].longest + 1) return whole;

  // Only the shorter runs of `seen` also end here, so they become a state of their own.
  const auto shorter = static_cast<StateId>(states_.size());
  states_.push_back({states_[suffix].longest + 1, states_[seen].link});
  for (std::uint32_t edge = states_[seen].first_edge; edge != kNone; edge = edges_[edge].next) {
    add_edge(shorter, edges_[edge].symbol, edges_[edge].to);
  }
  for (; suffix != kNone && edges_[edge_from(suffix)].to == seen; suffix = states_[suffix].link) {
    edges_[edge_from(suffix)].to = shorter;
  }
  states_[seen].link = states_[whole].link = shorter;
  return whole;
}

SuffixAutomaton::Cursor SuffixAutomaton::advance(Cursor cursor, std::uint32_t symbol) const {
  for (;;) {
    const std::uint32_t edge = slots_[slot_of(cursor.state, symbol)];
    if (edge != kNone) return {edges_[edge].to, cursor.length + 1};
    if (cursor.state == 0) return {};
    const StateId link = states_[cursor.state].link;
    cursor = {link, states_[link].longest};
  }
}

std::vector<SuffixAutomaton::StateId> SuffixAutomaton::by_length() const {
  std::vector<std::uint32_t> starts(states_[last_].longest + 2);
  for (const State& state : states_) ++starts[state.longest + 1];
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  std::vector<StateId> order(states_.size());
  for (StateId id = 0; id < states_.size(); ++id) order[starts[states_[id].longest]++] = id;
  return order;
}

}  // namespace verbete
