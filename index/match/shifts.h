#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "index/match/matcher.h"

// The tables that several algorithms share. Each takes time linear in the pattern.

namespace verbete {

/// For each length from 0, the longest border of the pattern's beginning of that length; -1 for 0.
PlaceTable plain_borders(std::string_view pattern);

/// Knuth's: the same, but only a border that a different byte follows; -1 if there is none.
PlaceTable strong_borders(std::string_view pattern);

/// For each place, how far the pattern from there agrees with its own beginning.
std::vector<std::size_t> prefix_lengths(std::string_view pattern);

/// For each place, how far the pattern up to there agrees with its own end.
std::vector<std::size_t> suffix_lengths(std::string_view pattern);

/// For each place, the least period of the pattern that is greater than it.
std::vector<std::size_t> periods_above(std::string_view pattern);

/// The strong good-suffix rule: the least shift that keeps the matched suffix matched and puts a
/// different byte over the one that differed. The weak rule asks only the first.
struct GoodSuffix {
  explicit GoodSuffix(std::string_view pattern, bool weak = false);
  void describe(Tables& tables) const;

  std::vector<std::size_t> after_mismatch;  ///< By the place that differed.
  std::size_t after_match;                  ///< The pattern's period.
};

/// For each byte, the shift that brings its last occurrence in `bytes` to the place just past them.
class ByteShifts {
 public:
  explicit ByteShifts(std::string_view bytes);

  std::size_t operator[](unsigned char byte) const { return shifts_[byte]; }

  bool lacks(unsigned char byte) const { return shifts_[byte] > size_; }

  /// The bad-character rule, where `bytes` is the pattern: the shift for a mismatch at `index`.
  std::size_t after_mismatch(unsigned char byte, std::size_t index) const {
    const std::size_t beyond = size_ - index;
    return shifts_[byte] > beyond ? shifts_[byte] - beyond : 1;
  }

  void describe(const std::string& name, Tables& tables) const;
  void describe_last_occurrences(Tables& tables) const;

 private:
  std::array<std::size_t, 256> shifts_{};
  std::size_t size_;
};

/// How common a byte is in Western prose: 0 for the rarest.
int commonness(char byte);

/// The same as a share of all bytes, roughly.
double frequency_in_prose(char byte);

inline PlaceTable place_table(const std::vector<std::size_t>& values) {
  return {values.begin(), values.end()};
}

}  // namespace verbete
