#pragma once

#include <array>
#include <cstdint>
#include <memory>

#include "index/match/matcher.h"

namespace verbete {

/// An odd number drawn once for the process, so that no text can be written to collide.
std::uint64_t random_hash_base();

/// Reads a window as a number in `base`, modulo `modulus`.
struct RollingHash {
  static constexpr std::uint64_t kLargestModulus = (std::uint64_t{1} << 61) - 1;  // A prime.

  std::uint64_t base = random_hash_base() % kLargestModulus;
  std::uint64_t modulus = kLargestModulus;  ///< At least 2.
  std::array<std::uint32_t, 256> digits = byte_values();

  /// Whether an equal hash is checked. If it is not, this is the Monte Carlo version.
  bool verifies = true;

  static std::array<std::uint32_t, 256> byte_values();
};

/// Where a pattern last matched. Two matches at distance d prove that d is a period, so a third at
/// that distance needs only its last d bytes verified: `aaaa` in a text of `a` stays linear.
class MatchHistory {
 public:
  /// How many first bytes of the window at `offset` are known to match.
  std::size_t known(std::size_t offset, std::size_t size) const {
    return period_ < size && offset + 1 - after_last_ == period_ ? size - period_ : 0;
  }

  void record(std::size_t offset) {
    if (after_last_ > 0) period_ = offset + 1 - after_last_;
    after_last_ = offset + 1;
  }

 private:
  std::size_t after_last_ = 0;
  std::size_t period_ = SIZE_MAX;
};

std::unique_ptr<Matcher> karp_rabin_with(std::string_view pattern, const RollingHash& hash);

}  // namespace verbete
