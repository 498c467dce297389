// Tries every window, comparing from either end. O(nm) on repetitive text, a little over n
// comparisons on prose, and the standard that the others are tested against.

#include "index/match/algorithms.h"
#include "index/match/window.h"

namespace verbete {
namespace {

class Naive {
 public:
  Naive(std::string_view pattern, bool backward) : size_(pattern.size()), backward_(backward) {}

  void search(auto window) const {
    while (window.fits()) {
      if (backward_ ? window.match_backward(0, size_) == 0
                    : window.match_forward(0, size_) == size_)
        window.report();
      window.shift(1, "next");
    }
  }

  Tables tables() const { return {}; }

 private:
  std::size_t size_;
  bool backward_;
};

}  // namespace

std::unique_ptr<Matcher> naive(std::string_view pattern) {
  return std::make_unique<MatcherFor<Naive>>(pattern, false);
}

std::unique_ptr<Matcher> naive_backward(std::string_view pattern) {
  return std::make_unique<MatcherFor<Naive>>(pattern, true);
}

}  // namespace verbete
