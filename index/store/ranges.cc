#include "index/store/ranges.h"

#include <algorithm>

namespace verbete {

std::vector<IdRange> united(std::vector<IdRange> ranges) {
  const auto by_begin = [](IdRange a, IdRange b) { return a.begin < b.begin; };
  if (!std::is_sorted(ranges.begin(), ranges.end(), by_begin))
    std::sort(ranges.begin(), ranges.end(), by_begin);
  std::vector<IdRange> merged;
  for (const IdRange range : ranges) append_range(merged, range);
  return merged;
}

std::vector<IdRange> intersection(Ranges a, Ranges b) {
  std::vector<IdRange> both;
  for (auto x = a.begin(), y = b.begin(); x != a.end() && y != b.end(); ++(x->end < y->end ? x : y))
    append_range(both, x->clipped_to(*y));
  return both;
}

std::vector<IdRange> difference(Ranges a, Ranges b) {
  std::vector<IdRange> rest;
  for (IdRange range : a) {
    for (const IdRange cut : overlapping(b, range)) {
      append_range(rest, range.clipped_to({0, cut.begin}));
      range.begin = std::min(cut.end, range.end);
    }
    append_range(rest, range);
  }
  return rest;
}

Ranges overlapping(Ranges ranges, IdRange window) {
  const auto first = std::partition_point(ranges.begin(), ranges.end(),
                                          [&](IdRange range) { return range.end <= window.begin; });
  return {first, std::partition_point(first, ranges.end(),
                                      [&](IdRange range) { return range.begin < window.end; })};
}

std::uint64_t total_size(Ranges ranges) {
  std::uint64_t size = 0;
  for (const IdRange range : ranges) size += range.size();
  return size;
}

}  // namespace verbete
