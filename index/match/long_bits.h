#pragma once

#include <bit>
#include <cstdint>
#include <vector>

namespace verbete {

/// A row of bits of any length. Those past its end are 0.
class LongBits {
 public:
  explicit LongBits(std::size_t size = 0) : words_(size / 64 + 1) {}

  void set(std::size_t bit) { words_[bit / 64] |= std::uint64_t{1} << bit % 64; }

  /// Sets bit i wherever `other`, which is as long, has bit i + `shift`.
  void add_shifted(const LongBits& other, std::size_t shift) {
    const auto word = [&](std::size_t i) { return i < words_.size() ? other.words_[i] : 0; };
    for (std::size_t i = 0; i < words_.size(); ++i) {
      words_[i] |= word(i + shift / 64) >> shift % 64 | word(i + shift / 64 + 1)
                                                            << 1 << (63 - shift % 64);
    }
  }

  std::size_t first_clear() const {
    std::size_t i = 0;
    while (~words_[i] == 0) ++i;
    return 64 * i + std::countr_one(words_[i]);
  }

  /// One more than the last clear bit below `end`, or 0.
  std::size_t past_last_clear(std::size_t end) const {
    for (std::size_t i = end / 64 + 1; i-- > 0;) {
      const std::uint64_t clear =
          ~words_[i] & (i == end / 64 ? (std::uint64_t{1} << end % 64) - 1 : ~std::uint64_t{0});
      if (clear != 0) return 64 * i + std::bit_width(clear);
    }
    return 0;
  }

  bool operator<(const LongBits& other) const { return words_ < other.words_; }

 private:
  std::vector<std::uint64_t> words_;
};

}  // namespace verbete
