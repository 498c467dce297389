#include "index/query/study/sample.h"

#include <algorithm>
#include <random>
#include <set>
#include <utility>

#include "index/query/study/listed_matches.h"

namespace verbete {

MatchesPtr draw_sample(Matches& matches, std::uint64_t total, std::uint64_t size,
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
  return std::make_unique<ListedMatches<Match>>(Paged<Match>{size, std::move(sample)});
}

}  // namespace verbete
