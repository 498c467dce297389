// Compares from the right, and shifts by the better of two rules: the bad character, which wins on
// prose, and the good suffix, which wins on small alphabets. Galil's rule remembers the overlap
// after a match, which makes the search linear on any text. Either rule alone is the same loop, and
// so are two variants: a weaker good suffix, and a longer shift for a byte that the pattern lacks.

#include "index/match/algorithms.h"
#include "index/match/shifts.h"
#include "index/match/skip_loop.h"
#include "index/match/window.h"

namespace verbete {
namespace {

struct Rules {
  bool bad_character = true;
  bool good_suffix = true;
  bool weak = false;
  /// Only a period of the whole pattern can follow a byte that it lacks.
  bool period = false;
};

template <Rules kRules>
class BoyerMoore {
 public:
  explicit BoyerMoore(std::string_view pattern)
      : size_(pattern.size()),
        bad_character_(pattern),
        good_suffix_(pattern, kRules.weak),
        probes_(pattern) {
    if (kRules.period) periods_ = periods_above(pattern);
  }

  template <class Observer>
  void search(Window<Observer> window) const {
    constexpr bool kSkips = kRules.bad_character && kRules.good_suffix && !kRules.period &&
                            !Window<Observer>::kObserved;
    SkipLoop skip_loop(probes_, window.text());
    std::size_t known = 0;
    while (window.fits()) {
      if (kSkips && known == 0) {
        window.shift(skip_loop.next(window.offset()) - window.offset(), "skip");
        if (!window.fits()) return;
      }
      const std::size_t unmatched = window.match_backward(known, size_);
      if (unmatched == known) {
        window.report();
        known = kRules.good_suffix ? size_ - good_suffix_.after_match : 0;
        kRules.good_suffix ? window.shift(good_suffix_.after_match, "period")
                           : window.shift(1, "next");
        continue;
      }
      const std::size_t index = unmatched - 1;
      known = 0;
      if (kRules.period && bad_character_.lacks(window.byte(index))) {
        window.shift(periods_[index], "period");
        continue;
      }
      const std::size_t bad =
          kRules.bad_character ? bad_character_.after_mismatch(window.byte(index), index) : 0;
      const std::size_t good = kRules.good_suffix ? good_suffix_.after_mismatch[index] : 0;
      window.shift(std::max(bad, good), bad >= good ? "bad character" : "good suffix");
    }
  }

  Tables tables() const {
    Tables tables;
    if (kRules.bad_character) bad_character_.describe_last_occurrences(tables);
    if (kRules.good_suffix) good_suffix_.describe(tables);
    if (kRules.period) tables["period_above"] = place_table(periods_);
    return tables;
  }

 private:
  std::size_t size_;
  ByteShifts bad_character_;
  GoodSuffix good_suffix_;
  Probes probes_;
  std::vector<std::size_t> periods_;
};

}  // namespace

std::unique_ptr<Matcher> boyer_moore(std::string_view pattern) {
  return std::make_unique<MatcherFor<BoyerMoore<Rules{}>>>(pattern);
}

std::unique_ptr<Matcher> boyer_moore_bad_character(std::string_view pattern) {
  return std::make_unique<MatcherFor<BoyerMoore<Rules{.good_suffix = false}>>>(pattern);
}

std::unique_ptr<Matcher> boyer_moore_good_suffix(std::string_view pattern) {
  return std::make_unique<MatcherFor<BoyerMoore<Rules{.bad_character = false}>>>(pattern);
}

std::unique_ptr<Matcher> weak_good_suffix(std::string_view pattern) {
  return std::make_unique<MatcherFor<BoyerMoore<Rules{.bad_character = false, .weak = true}>>>(
      pattern);
}

std::unique_ptr<Matcher> boyer_moore_period(std::string_view pattern) {
  return std::make_unique<MatcherFor<BoyerMoore<Rules{.period = true}>>>(pattern);
}

}  // namespace verbete
