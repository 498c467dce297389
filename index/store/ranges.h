#pragma once

#include <algorithm>
#include <cassert>
#include <span>
#include <vector>

#include "index/store/ids.h"

namespace verbete {

// Sets of ids as lists of ranges that ascend and do not overlap.

using Ranges = std::span<const IdRange>;

inline bool ascend(Ranges ranges) {
  return std::ranges::adjacent_find(ranges, [](IdRange a, IdRange b) { return b.begin < a.end; }) ==
         ranges.end();
}

/// Adds `range`, which begins no earlier than the last, joining the two if they meet.
inline void append_range(std::vector<IdRange>& ranges, IdRange range) {
  if (range.empty()) return;
  assert(ranges.empty() || ranges.back().begin <= range.begin);
  if (ranges.empty() || ranges.back().end < range.begin) return ranges.push_back(range);
  ranges.back().end = std::max(ranges.back().end, range.end);
}

/// The ids of `ranges`, which may come in any order and overlap.
std::vector<IdRange> united(std::vector<IdRange> ranges);
std::vector<IdRange> intersection(Ranges a, Ranges b);
/// What `a` has and `b` has not.
std::vector<IdRange> difference(Ranges a, Ranges b);
/// The ranges that share an id with `window`. They are not cut to it.
Ranges overlapping(Ranges ranges, IdRange window);
/// From the first id to the last.
inline IdRange hull(Ranges ranges) {
  return ranges.empty() ? IdRange{} : IdRange{ranges.front().begin, ranges.back().end};
}
std::uint64_t total_size(Ranges ranges);

/// The few items that have that key.
template <class Sorted, class Key, class KeyOf>
auto items_with(const Sorted& sorted, const Key& key, KeyOf key_of) {
  const auto first = std::ranges::lower_bound(sorted, key, {}, key_of);
  const auto differs = [&](const Key& other) { return other != key; };
  return std::span(first, std::ranges::find_if(first, sorted.end(), differs, key_of));
}

}  // namespace verbete
