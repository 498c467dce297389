#include "index/match/pattern_set.h"

#include <algorithm>
#include <numeric>

namespace verbete {

PatternSet::PatternSet(std::span<const std::string_view> patterns)
    : by_length_(patterns.size()),
      representatives_(patterns.size()),
      shorter_(patterns.size(), kNone) {
  for (const std::string_view pattern : patterns) longest_ = std::max(longest_, pattern.size());
  std::vector<std::size_t> places(longest_ + 2);
  for (const std::string_view pattern : patterns) ++places[pattern.size() + 1];
  std::partial_sum(places.begin(), places.end(), places.begin());
  for (PatternId id = 0; id < patterns.size(); ++id) by_length_[places[patterns[id].size()]++] = id;
}

void PatternSet::complete_counts(std::span<std::uint64_t> counts) const {
  for (std::size_t i = by_length_.size(); i-- > 0;) {
    const PatternId id = by_length_[i];
    if (shorter_[id] != kNone) counts[shorter_[id]] += counts[id];
  }
  for (std::size_t id = 0; id < counts.size(); ++id) counts[id] = counts[representatives_[id]];
}

}  // namespace verbete
