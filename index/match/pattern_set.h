#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

namespace verbete {

/// Many patterns, prepared to be found in one pass. They are not empty, and outlive it.
/// Thread-safe.
class PatternSet {
 public:
  using PatternId = std::uint32_t;
  static constexpr PatternId kNone = UINT32_MAX;

  class Sink {
   public:
    virtual ~Sink() = default;
    /// `pattern` is at `offset`, and so is each that shorter() leads to. For any one pattern,
    /// offsets ascend.
    virtual void found(PatternId pattern, std::size_t offset) = 0;
  };

  virtual ~PatternSet() = default;

  /// Finds the matches that begin before `end`. Returns how many equal hashes proved false.
  virtual std::size_t find(std::string_view text, std::size_t end, Sink& sink) const = 0;

  /// The first pattern equal to `pattern`: the only one of them that is reported.
  PatternId representative(PatternId pattern) const { return representatives_[pattern]; }

  /// A pattern that is a proper prefix of `pattern` and is not reported by itself there, or kNone.
  PatternId shorter(PatternId pattern) const { return shorter_[pattern]; }

  /// Turns counts of reports into counts of matches, for every pattern and its repeats.
  void complete_counts(std::span<std::uint64_t> counts) const;

  std::size_t longest() const { return longest_; }

 protected:
  explicit PatternSet(std::span<const std::string_view> patterns);

  std::size_t longest_ = 0;
  std::vector<PatternId> by_length_;
  std::vector<PatternId> representatives_;
  std::vector<PatternId> shorter_;
};

}  // namespace verbete
