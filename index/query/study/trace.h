#pragma once

#include <array>
#include <optional>
#include <string_view>
#include <vector>

#include "index/match/algorithms.h"
#include "index/query/core/context.h"

namespace verbete {

inline constexpr std::size_t kMaxTracedText = 2000;
inline constexpr std::size_t kMaxTracedPattern = 100;

struct TraceRequest {
  const Algorithm& algorithm;
  std::string_view pattern;
  std::string_view text;
  /// For Karp-Rabin. A character's digit is its place in `alphabet`, or else its code point.
  std::optional<std::uint64_t> base;
  std::optional<std::uint64_t> modulus;
  std::string_view alphabet;
  std::optional<bool> verify = std::nullopt;
};

/// All that happened at one window. Places count characters.
struct Step {
  struct Compared {
    std::size_t index;  ///< In the pattern.
    bool equal;
  };

  std::size_t window = 0;
  std::optional<std::uint64_t> hash;
  std::vector<Compared> compared;
  bool match = false;
  std::size_t shift = 0;
  std::string_view rule;
};

struct Trace {
  std::vector<std::size_t> matches;
  std::uint64_t comparisons = 0;
  Tables tables;
  std::array<char32_t, 256> characters{};  ///< What each byte of a ByteTable stands for.
  std::vector<Step> steps;
};

/// Runs the real matcher on the texts recoded to a byte for each character. Throws QueryError.
Trace trace_search(const TraceRequest& request);

/// Counts as a trace does, and keeps to the deadline meanwhile.
class ComparisonCounter final : public SearchObserver {
 public:
  explicit ComparisonCounter(Budget& budget) : budget_(budget) {}

  void compared(std::size_t, bool) override {
    ++comparisons_;
    budget_.spend(1);
  }
  std::uint64_t comparisons() const { return comparisons_; }

 private:
  Budget& budget_;
  std::uint64_t comparisons_ = 0;
};

}  // namespace verbete
