// After a mismatch, a border of what matched (a beginning that is also its end) is already in
// place, so the text is never read backwards. Morris and Pratt take the longest border. Knuth's
// strong table skips those whose next byte would fail again. At most 2n comparisons either way.

#include <algorithm>

#include "index/match/algorithms.h"
#include "index/match/shifts.h"
#include "index/match/window.h"

namespace verbete {
namespace {

class KnuthMorrisPratt {
 public:
  KnuthMorrisPratt(std::string_view pattern, bool strong)
      : strong_(strong), borders_(strong ? strong_borders(pattern) : plain_borders(pattern)) {}

  void search(auto window) const {
    const std::size_t size = borders_.size() - 1;
    for (std::size_t known = 0; window.fits();) {
      const std::size_t matched = window.match_forward(known, size);
      if (matched == size) window.report();
      const std::int64_t border = borders_[matched];
      known = std::max<std::int64_t>(border, 0);
      window.shift(matched - border, border < 0 ? "next" : "border");
    }
  }

  Tables tables() const {
    if (strong_) return {{"strong_border", borders_}};
    return {{"border", PlaceTable(borders_.begin() + 1, borders_.end())}};
  }

 private:
  bool strong_;
  PlaceTable borders_;
};

}  // namespace

std::unique_ptr<Matcher> morris_pratt(std::string_view pattern) {
  return std::make_unique<MatcherFor<KnuthMorrisPratt>>(pattern, false);
}

std::unique_ptr<Matcher> knuth_morris_pratt(std::string_view pattern) {
  return std::make_unique<MatcherFor<KnuthMorrisPratt>>(pattern, true);
}

}  // namespace verbete
