#include "index/query/study/sample.h"

#include <algorithm>
#include <random>
#include <set>
#include <utility>

namespace verbete {
namespace {

class ListedMatches final : public Matches {
 public:
  explicit ListedMatches(std::vector<Match> matches) : matches_(std::move(matches)) {}

  std::size_t read(std::span<Match> out) override {
    const Match* first = matches_.data() + next_;
    return std::copy_n(first, skip(out.size()), out.begin()) - out.begin();
  }

  std::uint64_t skip(std::uint64_t count) override {
    count = std::min<std::uint64_t>(count, matches_.size() - next_);
    next_ += count;
    return count;
  }

  void restart(IdRange) override { next_ = 0; }

 private:
  std::vector<Match> matches_;
  std::size_t next_ = 0;
};

}  // namespace

std::vector<Match> draw_sample(Matches& matches, std::uint64_t total, std::uint64_t size,
                               std::uint64_t seed, Budget& budget) {
  size = std::min(size, total);
  budget.hold(size * (kNodeBytes + sizeof(Match)));
  // Floyd's method. The standard fixes this engine's numbers, but not those of its distributions.
  std::mt19937_64 random(seed);
  std::set<std::uint64_t> drawn;
  for (std::uint64_t last = total - size; last < total; ++last) {
    budget.spend(kLookupSteps);
    if (!drawn.insert(random() % (last + 1)).second) drawn.insert(last);
  }
  std::vector<Match> sample(size);
  std::uint64_t next = 0;
  auto out = sample.begin();
  for (const std::uint64_t number : drawn) {
    matches.skip(number - std::exchange(next, number + 1));
    matches.read({out++, 1});
  }
  return sample;
}

MatchesPtr read_list(std::vector<Match> matches) {
  return std::make_unique<ListedMatches>(std::move(matches));
}

}  // namespace verbete
