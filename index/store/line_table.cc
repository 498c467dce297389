#include "index/store/line_table.h"

#include <algorithm>
#include <bit>

namespace verbete {

LineTable::LineTable(const BitArray& ends) {
  const std::span<const std::uint64_t> line_ends = ends.words();
  constexpr std::size_t kWordsPerSpan = kSpan / 64;
  constexpr std::size_t kSurplus = 4;
  std::size_t count = 0;
  for (const std::uint64_t word : line_ends) count += std::popcount(word);
  places_.resize(count + kSurplus);
  ends_before_.assign(line_ends.size() / kWordsPerSpan + 2, static_cast<std::uint32_t>(count));

  count = 0;
  for (std::size_t i = 0; i < line_ends.size(); ++i) {
    if (i % kWordsPerSpan == 0) ends_before_[i / kWordsPerSpan] = static_cast<std::uint32_t>(count);
    std::uint64_t word = line_ends[i];
    std::uint8_t* out = &places_[count];
    count += std::popcount(word);
    // Four at a time, surplus and all: a loop of varying length would be mispredicted.
    do {
      for (std::size_t n = 0; n < kSurplus; ++n, word &= word - 1)
        *out++ = static_cast<std::uint8_t>(i * 64 + std::countr_zero(word));
    } while (word != 0);
  }
}

LineTable::Line LineTable::line_at(std::uint32_t position) const {
  std::size_t span = position / kSpan;
  std::uint32_t number = ends_before_[span];
  while (number < ends_before_[span + 1] && places_[number] < position % kSpan) ++number;
  if (number == 0) return {0, 0};

  // The line before ends in this span or the last one, unless this line is long.
  if (number == ends_before_[span] && number == ends_before_[--span]) {
    span = std::lower_bound(ends_before_.data(), &ends_before_[span], number) -
           ends_before_.data() - 1;
  }
  return {number, static_cast<std::uint32_t>(span * kSpan + places_[number - 1] + 1)};
}

}  // namespace verbete
