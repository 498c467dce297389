// The byte just past the window is in the next window whatever happens, so shift by that one. This
// frees the order of comparing: from either end (quick search), the place that last differed first
// (Smith's adaptive order), places that promise the longest shift first (maximal shift), or rarest
// bytes first (optimal mismatch). The last two also shift by what matched, as the good-suffix rule
// does. O(nm) at worst.

#include <algorithm>
#include <numeric>

#include "index/match/algorithms.h"
#include "index/match/shifts.h"
#include "index/match/window.h"

namespace verbete {
namespace {

using Places = std::vector<std::size_t>;

/// The places by descending `priority`, and from the right among equals.
Places order_by(const std::vector<int>& priority) {
  Places order(priority.size());
  std::iota(order.rbegin(), order.rend(), 0);
  std::stable_sort(order.begin(), order.end(),
                   [&](std::size_t a, std::size_t b) { return priority[a] > priority[b]; });
  return order;
}

/// By how many comparisons succeeded: the least shift that keeps those bytes matched, and does not
/// put the same byte over the one that differed.
Places matched_shifts(std::string_view pattern, const Places& order) {
  const std::size_t size = pattern.size();
  Places shifts(size + 1, size);
  for (std::size_t shift = size - 1; shift > 0; --shift) {
    std::size_t step = 0;
    for (; step < size; ++step) {
      const std::size_t place = order[step];
      if (place < shift) {
        shifts[step] = shift;
      } else if (pattern[place - shift] != pattern[place]) {
        break;
      }
    }
    shifts[step] = shift;
  }
  return shifts;
}

Places left_to_right(std::string_view pattern) {
  Places order(pattern.size());
  std::iota(order.begin(), order.end(), 0);
  return order;
}

class Sunday {
 public:
  /// Quick search has no `matched` shifts.
  Sunday(std::string_view pattern, Places order, Places matched, bool adapts = false)
      : adapts_(adapts), order_(std::move(order)), matched_(std::move(matched)), shifts_(pattern) {}

  void search(auto window) const {
    Places order = order_;
    const std::size_t size = order.size();
    while (window.fits()) {
      std::size_t step = 0;
      while (step < size && window.equal(order[step])) ++step;
      if (step == size) window.report();
      if (adapts_ && step < size)
        std::rotate(order.begin(), order.begin() + step, order.begin() + step + 1);
      const std::size_t next = window.fits(1) ? shifts_[window.byte(size)] : 1;
      const std::size_t matched = matched_.empty() ? 0 : matched_[step];
      window.shift(std::max(next, matched), next >= matched ? "next character" : "matched part");
    }
  }

  Tables tables() const {
    Tables tables;
    shifts_.describe("shift", tables);
    if (matched_.empty()) return tables;
    tables["order"] = place_table(order_);
    tables["matched_shift"] = place_table(matched_);
    return tables;
  }

 private:
  bool adapts_;
  Places order_;
  Places matched_;
  ByteShifts shifts_;
};

std::unique_ptr<Matcher> by_priority(std::string_view pattern, const std::vector<int>& priority) {
  const Places order = order_by(priority);
  return std::make_unique<MatcherFor<Sunday>>(pattern, order, matched_shifts(pattern, order));
}

}  // namespace

std::unique_ptr<Matcher> quick_search(std::string_view pattern) {
  return std::make_unique<MatcherFor<Sunday>>(pattern, left_to_right(pattern), Places());
}

std::unique_ptr<Matcher> quick_search_backward(std::string_view pattern) {
  const Places order = left_to_right(pattern);
  return std::make_unique<MatcherFor<Sunday>>(pattern, Places(order.rbegin(), order.rend()),
                                              Places());
}

std::unique_ptr<Matcher> smith_adaptive(std::string_view pattern) {
  return std::make_unique<MatcherFor<Sunday>>(pattern, left_to_right(pattern), Places(), true);
}

std::unique_ptr<Matcher> maximal_shift(std::string_view pattern) {
  std::vector<int> distance_to_same_byte;
  std::array<int, 256> seen_at{};
  int place = 0;
  for (const unsigned char byte : pattern) {
    ++place;
    distance_to_same_byte.push_back(place - std::exchange(seen_at[byte], place));
  }
  return by_priority(pattern, distance_to_same_byte);
}

std::unique_ptr<Matcher> optimal_mismatch(std::string_view pattern) {
  std::vector<int> rarity;
  for (const char byte : pattern) rarity.push_back(-commonness(byte));
  return by_priority(pattern, rarity);
}

}  // namespace verbete
