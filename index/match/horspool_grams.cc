// On a small alphabet every byte stands near the pattern's end, and Horspool's shifts are short.
// Pairs of bytes are rarer, so this shifts by the window's last two. O(nm) at worst.

#include <algorithm>

#include "index/match/algorithms.h"
#include "index/match/window.h"

namespace verbete {
namespace {

class HorspoolGrams {
 public:
  explicit HorspoolGrams(std::string_view pattern)
      : pattern_(pattern),
        last_(pattern.size() - 1),
        first_(last_ - std::min<std::size_t>(last_, 1)),
        shifts_(65536, first_ + 1) {
    for (std::size_t at = 0; at < first_; ++at)
      shifts_[gram(pattern[at], pattern[at + 1])] = first_ - at;
  }

  void search(auto window) const {
    while (window.fits()) {
      if (window.match_backward(0, last_ + 1) == 0) window.report();
      window.shift(shifts_[gram(window.byte(first_), window.byte(last_))], "last characters");
    }
  }

  /// A gram is shown at the place where it starts.
  Tables tables() const {
    PlaceTable by_place;
    for (std::size_t at = 0; at < first_; ++at)
      by_place.push_back(shifts_[gram(pattern_[at], pattern_[at + 1])]);
    return {{"gram_size", static_cast<std::int64_t>(last_ - first_ + 1)},
            {"gram_shift", by_place},
            {"other_shift", static_cast<std::int64_t>(first_ + 1)}};
  }

 private:
  static std::size_t gram(unsigned char first, unsigned char second) {
    return first * 256 + second;
  }

  std::string_view pattern_;
  std::size_t last_;
  std::size_t first_;  // Of the window's last gram.
  std::vector<std::uint32_t> shifts_;
};

}  // namespace

std::unique_ptr<Matcher> horspool_grams(std::string_view pattern) {
  return std::make_unique<MatcherFor<HorspoolGrams>>(pattern);
}

}  // namespace verbete
