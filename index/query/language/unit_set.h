#pragma once

#include <bit>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "index/store/ids.h"

namespace verbete {

/// A paragraph's number, or a sentence's first token.
using UnitId = std::uint32_t;

/// Some paragraphs or sentences, a bit for each.
class UnitSet {
 public:
  /// `members` are below `bound` and ascend, repeats allowed.
  UnitSet(std::size_t bound, std::span<const UnitId> members) : words_(bound / 64 + 1) {
    // Reading back what was just written would make each member wait for the last.
    std::uint64_t bits = 0;
    UnitId last = 0;
    for (const UnitId unit : members) {
      bits &= -std::uint64_t{std::exchange(last, unit) / 64 == unit / 64};
      words_[unit / 64] = bits |= std::uint64_t{1} << unit % 64;
    }
  }

  bool has(UnitId unit) const { return (words_[unit / 64] >> unit % 64 & 1) != 0; }

  /// Makes each bit what `operation` makes of it and of the other set's, which has the same bound.
  template <class Operation>
  void combine(const UnitSet& other, Operation operation) {
    for (std::size_t i = 0; i < words_.size(); ++i)
      words_[i] = operation(words_[i], other.words_[i]);
  }

  std::size_t size() const {
    std::size_t members = 0;
    for (const std::uint64_t word : words_) members += std::popcount(word);
    return members;
  }

  /// Calls `visit` with each member in `range`, ascending.
  template <class Visit>
  void for_each(IdRange range, Visit visit) const {
    for (std::size_t i = range.begin / 64; i < words_.size() && 64 * i < range.end; ++i) {
      for (std::uint64_t rest = words_[i]; rest != 0; rest &= rest - 1) {
        if (const auto unit = static_cast<UnitId>(64 * i + std::countr_zero(rest));
            range.contains(unit))
          visit(unit);
      }
    }
  }

  /// For each member in order, how often `units` has it.
  std::vector<std::uint32_t> count_each(std::span<const UnitId> units) const {
    std::vector<std::uint32_t> before(words_.size() + 1);
    for (std::size_t i = 0; i < words_.size(); ++i)
      before[i + 1] = before[i] + std::popcount(words_[i]);
    std::vector<std::uint32_t> counts(before.back() + 1);
    for (const UnitId unit : units) {
      counts[before[unit / 64] +
             std::popcount(words_[unit / 64] & ((std::uint64_t{1} << unit % 64) - 1))] += has(unit);
    }
    counts.pop_back();
    return counts;
  }

 private:
  std::vector<std::uint64_t> words_;
};

}  // namespace verbete
