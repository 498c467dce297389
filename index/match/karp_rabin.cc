// Compares a rolling hash of each window with the pattern's, and bytes only when the hashes agree.
// Linear in expectation on any text, because the base is drawn at random.

#include "index/match/karp_rabin.h"

#include <numeric>
#include <random>

#include "index/match/algorithms.h"
#include "index/match/hash_lanes.h"
#include "index/match/window.h"

namespace verbete {
namespace {

class KarpRabin {
 public:
  KarpRabin(std::string_view pattern, const RollingHash& hash)
      : size_(pattern.size()),
        base_(hash.base % hash.modulus),
        modulus_(hash.modulus),
        verifies_(hash.verifies),
        lanes_(pattern, static_cast<std::uint32_t>(random_hash_base())) {
    std::uint64_t power = 1;
    for (std::size_t i = 0; i < size_; ++i) power = append(power, 0);
    for (std::size_t byte = 0; byte < entering_.size(); ++byte) {
      entering_[byte] = hash.digits[byte] % modulus_;
      leaving_[byte] = reduce(static_cast<__uint128_t>(modulus_ - power) * entering_[byte]);
    }
    target_ = hash_of(pattern);
  }

  template <class Observer>
  void search(Window<Observer> window) const {
    MatchHistory history;
    const auto verify = [&] {
      if (verifies_ && window.match_forward(history.known(window.offset(), size_), size_) < size_)
        return;
      window.report();
      history.record(window.offset());
    };
    if (!Window<Observer>::kObserved && modulus_ == RollingHash::kLargestModulus)
      roll_in_lanes(window, verify);

    std::uint64_t hash = hash_of(window.text().substr(window.offset(), size_));
    while (window.fits()) {
      window.observer().hashed(hash);
      if (hash == target_) verify();
      if (window.fits(1))
        hash = append(hash, entering_[window.byte(size_)] + leaving_[window.byte(0)]);
      window.shift(1, "roll");
    }
  }

  Tables tables() const {
    return {{"base", static_cast<std::int64_t>(base_)},
            {"modulus", static_cast<std::int64_t>(modulus_)},
            {"pattern_hash", static_cast<std::int64_t>(target_)}};
  }

 private:
  /// Moves the window over all but the end of the text.
  void roll_in_lanes(auto& window, const auto& verify) const {
    std::vector<std::uint32_t> candidates;
    while (const std::size_t windows =
               lanes_.find(window.text().substr(window.offset()), candidates)) {
      const std::size_t origin = window.offset();
      for (const std::size_t candidate : candidates) {
        window.shift(origin + candidate - window.offset(), "roll");
        verify();
      }
      window.shift(origin + windows - window.offset(), "roll");
    }
  }

  std::uint64_t reduce(__uint128_t value) const {
    constexpr std::uint64_t kPrime = RollingHash::kLargestModulus;
    if (modulus_ != kPrime) return value % modulus_;
    // 2^61 is 1 modulo this prime, so the high bits are added, not divided.
    const std::uint64_t sum =
        (static_cast<std::uint64_t>(value) & kPrime) + static_cast<std::uint64_t>(value >> 61);
    return sum >= kPrime ? sum - kPrime : sum;
  }

  std::uint64_t append(std::uint64_t hash, std::uint64_t digit) const {
    return reduce(static_cast<__uint128_t>(hash) * base_ + digit);
  }

  std::uint64_t hash_of(std::string_view bytes) const {
    std::uint64_t hash = 0;
    for (const unsigned char byte : bytes) hash = append(hash, entering_[byte]);
    return hash;
  }

  std::size_t size_;
  std::uint64_t base_;
  std::uint64_t modulus_;
  bool verifies_;
  HashLanes lanes_;
  std::uint64_t target_;
  std::array<std::uint64_t, 256> entering_{};
  std::array<std::uint64_t, 256> leaving_{};  // What cancels a byte as it leaves the window.
};

}  // namespace

std::uint64_t random_hash_base() {
  static const std::uint64_t base = [] {
    std::random_device device;
    return std::uniform_int_distribution<std::uint64_t>()(device) / 8 * 8 + 5;
  }();
  return base;
}

std::array<std::uint32_t, 256> RollingHash::byte_values() {
  std::array<std::uint32_t, 256> values{};
  std::iota(values.begin(), values.end(), 0);
  return values;
}

std::unique_ptr<Matcher> karp_rabin_with(std::string_view pattern, const RollingHash& hash) {
  return std::make_unique<MatcherFor<KarpRabin>>(pattern, hash);
}

std::unique_ptr<Matcher> karp_rabin(std::string_view pattern) {
  return karp_rabin_with(pattern, {});
}

}  // namespace verbete
