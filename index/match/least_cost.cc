// Hume and Sunday: a skip loop need not look at the last place. A rare byte a little earlier stops
// it less often, for slightly shorter skips. Takes the place where (1 + its byte's frequency) /
// (its expected skip) is least, on prose. O(nm) at worst.

#include <algorithm>
#include <array>
#include <tuple>
#include <utility>

#include "index/match/algorithms.h"
#include "index/match/shifts.h"
#include "index/match/window.h"

namespace verbete {
namespace {

std::size_t cheapest_place(std::string_view pattern) {
  std::array<std::size_t, 256> seen_before{};
  double expected_skip = 1;
  double least = 2;
  std::size_t cheapest = 0;
  for (std::size_t place = 0; place < pattern.size(); ++place) {
    const double frequency = frequency_in_prose(pattern[place]);
    if (const double cost = (1 + frequency) / expected_skip; cost <= least)
      std::tie(least, cheapest) = std::pair(cost, place);
    // One place on, every byte skips one more, but this one starts again.
    const std::size_t own_skip =
        place + 1 -
        std::exchange(seen_before[static_cast<unsigned char>(pattern[place])], place + 1);
    expected_skip += 1 - frequency * static_cast<double>(own_skip);
  }
  return cheapest;
}

class LeastCost {
 public:
  explicit LeastCost(std::string_view pattern)
      : size_(pattern.size()),
        place_(cheapest_place(pattern)),
        shifts_(pattern.substr(0, place_)) {}

  void search(auto window) const {
    while (window.fits()) {
      if (window.equal(place_) && window.match_forward(0, place_) == place_ &&
          window.match_forward(place_ + 1, size_) == size_)
        window.report();
      window.shift(shifts_[window.byte(place_)], "skip");
    }
  }

  Tables tables() const {
    Tables tables{{"skip_place", static_cast<std::int64_t>(place_)}};
    shifts_.describe("shift", tables);
    return tables;
  }

 private:
  std::size_t size_;
  std::size_t place_;
  ByteShifts shifts_;
};

}  // namespace

std::unique_ptr<Matcher> least_cost(std::string_view pattern) {
  return std::make_unique<MatcherFor<LeastCost>>(pattern);
}

}  // namespace verbete
