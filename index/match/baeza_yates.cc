// Knuth-Morris-Pratt that also looks at the window's last byte, as Horspool does, and shifts by at
// least the larger of the two. It lands on a border, so what matched stays known: at most 2n
// comparisons, and on prose far fewer than n.

#include <algorithm>

#include "index/match/algorithms.h"
#include "index/match/shifts.h"
#include "index/match/window.h"

namespace verbete {
namespace {

class BaezaYates {
 public:
  explicit BaezaYates(std::string_view pattern)
      : size_(pattern.size()),
        plain_(plain_borders(pattern)),
        strong_(strong_borders(pattern)),
        shifts_(pattern.substr(0, size_ - 1)) {}

  void search(auto window) const {
    for (std::size_t known = 0; window.fits();) {
      const std::size_t matched = window.match_forward(known, size_);
      if (matched == size_) window.report();
      const std::size_t knuth = matched - strong_[matched];
      const std::size_t least = std::max(knuth, shifts_[window.byte(size_ - 1)]);
      // A strong border would skip those that only the byte that differed rules out.
      for (known = matched; known > 0 && matched - known < least;) known = plain_[known];
      window.shift(std::max(least, matched - known),
                   least == knuth || matched - known > least ? "border" : "last character");
    }
  }

  Tables tables() const {
    Tables tables{{"border", PlaceTable(plain_.begin() + 1, plain_.end())},
                  {"strong_border", strong_}};
    shifts_.describe("shift", tables);
    return tables;
  }

 private:
  std::size_t size_;
  PlaceTable plain_;
  PlaceTable strong_;
  ByteShifts shifts_;
};

}  // namespace

std::unique_ptr<Matcher> baeza_yates(std::string_view pattern) {
  return std::make_unique<MatcherFor<BaezaYates>>(pattern);
}

}  // namespace verbete
