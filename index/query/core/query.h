#pragma once

#include <chrono>
#include <cstdint>
#include <stdexcept>
#include <vector>

#include "index/query/core/scope.h"
#include "index/store/index.h"

// What every kind of question shares. The texts that questions take are clean
// (corpus/decode/clean.h).

namespace verbete {

/// A question that cannot be answered as asked. The message names the cause and the cure.
class QueryError : public std::runtime_error {
 public:
  enum class Kind { kInvalid, kNotFound, kTooLarge };

  explicit QueryError(const std::string& message, Kind kind = Kind::kInvalid)
      : std::runtime_error(message), kind_(kind) {}
  Kind kind() const { return kind_; }

 private:
  Kind kind_;
};

class DeadlineExceeded : public std::exception {};

/// When one thread's work must stop. By default, never.
class Deadline {
 public:
  using Clock = std::chrono::steady_clock;

  Deadline() = default;
  explicit Deadline(Clock::time_point end) : end_(end) {}

  /// Accounts for about `steps` simple steps, and now and then looks at the clock.
  /// Throws DeadlineExceeded.
  void spend(std::size_t steps) {
    if ((steps_ += steps) < kStepsPerLook) return;
    steps_ = 0;
    if (Clock::now() > end_) throw DeadlineExceeded();
  }

 private:
  static constexpr std::size_t kStepsPerLook = 32768;

  Clock::time_point end_ = Clock::time_point::max();
  std::size_t steps_ = 0;
};

/// Where and how a question is asked.
struct Query {
  const Index& index;
  const Scope& scope;
  Folding folding;
  Deadline& deadline;

  Query within(const Scope& other) const { return {index, other, folding, deadline}; }
};

/// Which of the results to return.
struct Page {
  std::uint64_t offset = 0;
  std::uint64_t limit = 20;

  /// How many results, from the first, it takes to fill it.
  std::uint64_t reach() const { return limit == 0 ? 0 : offset + limit; }
  bool holds(std::uint64_t n) const { return n >= offset && n - offset < limit; }
};

struct Matches {
  std::uint64_t total = 0;
  std::vector<Span> page;
};

}  // namespace verbete
