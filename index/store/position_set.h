#pragma once

#include <bit>
#include <cstdint>
#include <vector>

#include "index/store/bit_array.h"

namespace verbete {

/// A set of positions, a bit for each, that counts its members below a position and finds its
/// n-th member in constant time.
class PositionSet {
 public:
  PositionSet() = default;
  explicit PositionSet(BitArray bits);

  std::uint32_t size() const { return ranks_[words_.size()]; }

  /// How many members are below `position`.
  std::uint32_t rank(std::size_t position) const {
    const std::uint64_t below = (std::uint64_t{1} << position % 64) - 1;
    return ranks_[position / 64] + std::popcount(words_[position / 64] & below);
  }

  /// The rank of the last member that is not above `position`. There must be one.
  std::uint32_t last_up_to(std::uint32_t position) const {
    return ranks_[position / 64] + std::popcount(words_[position / 64] << ~position % 64) - 1;
  }

  /// The member that has `n` others below it. `n` must be less than size().
  std::uint32_t select(std::uint32_t n) const;

  /// The least member above `position`. There must be one.
  std::uint32_t next_after(std::uint32_t position) const {
    const std::uint64_t above = words_[position / 64] >> position % 64 >> 1;
    return above != 0 ? position + 1 + std::countr_zero(above) : select(ranks_[position / 64 + 1]);
  }

 private:
  static constexpr std::uint32_t kMembersPerHint = 32;

  LargeArray<std::uint64_t> words_;
  LargeArray<std::uint32_t> ranks_;   // Members before each word.
  std::vector<std::uint32_t> hints_;  // The word of every kMembersPerHint-th member.
};

}  // namespace verbete
