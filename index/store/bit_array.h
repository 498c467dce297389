#pragma once

#include <cstdint>
#include <span>

#include "index/store/large_array.h"

namespace verbete {

/// A bit for each position, all clear at first.
class BitArray {
 public:
  BitArray() = default;
  /// For positions up to and including `last`.
  explicit BitArray(std::size_t last) : words_(last / 64 + 2) {}

  void add(std::size_t position) { words_[position / 64] |= std::uint64_t{1} << position % 64; }
  bool has(std::size_t position) const { return (words_[position / 64] >> position % 64 & 1) != 0; }
  /// Adds `first + i` for each bit `i`. Threads may add ranges that do not overlap.
  void add_bits(std::size_t first, std::span<const std::uint64_t> bits);

  std::span<const std::uint64_t> words() const { return {words_.data(), words_.size()}; }
  LargeArray<std::uint64_t> take_words() && { return std::move(words_); }

 private:
  LargeArray<std::uint64_t> words_;
};

}  // namespace verbete
