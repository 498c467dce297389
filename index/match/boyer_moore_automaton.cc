// Boyer-Moore that forgets nothing. A state is the set of the window's places that are known to
// match. It reads the rightmost other one, and shifts as little as agrees with all that is known,
// so no byte is read twice. The states can be very many: they are built as the text asks for them,
// and dropped when they fill their budget.

#include <algorithm>
#include <array>

#include "index/match/algorithms.h"
#include "index/match/long_bits.h"
#include "index/match/window.h"

namespace verbete {
namespace {

class BoyerMooreAutomaton {
 public:
  explicit BoyerMooreAutomaton(std::string_view pattern) : size_(pattern.size()) {
    std::string letters;
    for (const char byte : pattern) {
      if (std::uint16_t& number = letter_of_[static_cast<unsigned char>(byte)]; number == 0)
        number = (letters += byte).size();
    }
    differing_.assign(letters.size() + 1, LongBits(size_));
    for (std::size_t letter = 0; letter < differing_.size(); ++letter) {
      for (std::size_t back = 0; back < size_; ++back) {
        if (letter == 0 || pattern[size_ - 1 - back] != letters[letter - 1])
          differing_[letter].set(back);
      }
    }
  }

  void search(auto window) const {
    States states(*this);
    for (std::size_t state = 0; window.fits();) {
      if (states.is_full()) state = states.keep_only(state);
      const std::size_t place = states.place_to_read(state);
      const bool equal = window.equal(place);
      const Move move = states.move(state, letter_of_[window.byte(place)]);
      if (move.shift > 0 && equal) window.report();
      if (move.shift > 0) window.shift(move.shift, equal ? "period" : "known part");
      state = move.next;
    }
  }

  Tables tables() const {
    States states(*this);
    for (std::size_t state = 0; state < states.size() && !states.is_full(); ++state) {
      for (std::size_t letter = 0; letter < differing_.size(); ++letter) states.move(state, letter);
    }
    return {{states.is_full() ? "states_at_least" : "states",
             static_cast<std::int64_t>(states.size())}};
  }

 private:
  struct Move {
    std::uint32_t shift = 0;
    std::uint32_t next = UINT32_MAX;
  };

  /// Those that one search has met, numbered from the one that knows nothing.
  class States {
   public:
    explicit States(const BoyerMooreAutomaton& owner) : owner_(owner) {
      number_of(LongBits(owner.size_), LongBits(owner.size_));
    }

    std::size_t size() const { return states_.size(); }
    bool is_full() const {
      return size() > 1 &&
             size() * (256 + owner_.size_ / 2 + owner_.differing_.size() * sizeof(Move)) >
                 kAutomatonBytes;
    }
    std::size_t place_to_read(std::size_t state) const { return states_[state].place; }

    Move move(std::size_t state, std::size_t letter) {
      if (states_[state].moves[letter].next == UINT32_MAX) {
        const Move found = work_out(states_[state], letter);
        states_[state].moves[letter] = found;
      }
      return states_[state].moves[letter];
    }

    std::size_t keep_only(std::size_t state) {
      State kept = std::move(states_[state]);
      states_.clear();
      numbers_.clear();
      return number_of(std::move(kept.known), std::move(kept.ruled_out));
    }

   private:
    struct State {
      LongBits known;
      LongBits ruled_out;  // The shifts that disagree with it.
      std::size_t place;
      std::vector<Move> moves;
    };

    Move work_out(const State& from, std::size_t letter) {
      const std::size_t size = owner_.size_;
      LongBits known = from.known;
      LongBits ruled_out = from.ruled_out;
      known.set(from.place);
      ruled_out.add_shifted(owner_.differing_[letter], size - 1 - from.place);
      if (known.past_last_clear(size) == 0) ruled_out.set(0);  // Nothing is left to read here.

      const std::size_t shift = ruled_out.first_clear();
      LongBits next_known(size);
      LongBits next_ruled_out(size);
      next_known.add_shifted(known, shift);
      next_ruled_out.add_shifted(ruled_out, shift);
      return {static_cast<std::uint32_t>(shift),
              number_of(std::move(next_known), std::move(next_ruled_out))};
    }

    std::uint32_t number_of(LongBits known, LongBits ruled_out) {
      const auto [entry, is_new] = numbers_.try_emplace(known, states_.size());
      const std::size_t place = known.past_last_clear(owner_.size_) - 1;
      if (is_new)
        states_.push_back({std::move(known), std::move(ruled_out), place,
                           std::vector<Move>(owner_.differing_.size())});
      return entry->second;
    }

    const BoyerMooreAutomaton& owner_;
    std::vector<State> states_;
    std::map<LongBits, std::uint32_t> numbers_;
  };

  std::size_t size_;
  std::array<std::uint16_t, 256> letter_of_{};  // 0 for a byte that the pattern lacks.
  std::vector<LongBits> differing_;  // For each letter, the places without it, from the right.
};

}  // namespace

std::unique_ptr<Matcher> boyer_moore_automaton(std::string_view pattern) {
  return std::make_unique<MatcherFor<BoyerMooreAutomaton>>(pattern);
}

}  // namespace verbete
