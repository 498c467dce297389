#pragma once

#include <chrono>
#include <exception>
#include <optional>
#include <vector>

#include "corpus/base/quota.h"

namespace verbete {

class DeadlineExceeded : public std::exception {};
class MemoryExceeded : public std::exception {};

// A step is about a nanosecond of work, such as reading one token. Steps only decide how often the
// clock is looked at, so these weights need be no more than roughly right.
inline constexpr std::size_t kSeekSteps = 16;     ///< Finding a place in one sorted list.
inline constexpr std::size_t kFoldSteps = 16;     ///< Folding one byte of text.
inline constexpr std::size_t kSortSteps = 32;     ///< Sorting one item among many.
inline constexpr std::size_t kLookupSteps = 64;   ///< One visit to a tree, a heap or a hash table.
inline constexpr std::size_t kStringSteps = 256;  ///< Making one short string, such as a stem.

/// What one entry of a std::set or a hash table takes, besides its value.
inline constexpr std::size_t kNodeBytes = 48;

/// The time and memory that one request may take; by default, any. For one thread at a time.
class Budget {
 public:
  using Clock = std::chrono::steady_clock;

  Budget() = default;
  /// `memory`, if there is one, is shared with other requests and outlives this. A request that
  /// may not wait runs on a thread that others need.
  explicit Budget(Clock::time_point end, Quota* memory = nullptr, bool may_wait = true)
      : end_(end), may_wait_(may_wait) {
    if (memory != nullptr) share_.emplace(*memory);
  }

  /// Until when the request may wait for a table.
  Clock::time_point end_of_waiting() const { return may_wait_ ? end_ : Clock::time_point(); }

  void set_deadline(Clock::time_point end) { end_ = end; }

  /// Accounts for about so many steps, and now and then looks at the clock.
  /// Throws DeadlineExceeded.
  void spend(std::size_t steps) {
    if ((steps_ += steps) < kStepsPerLook) return;
    steps_ = 0;
    if (Clock::now() > end_) throw DeadlineExceeded();
  }

  /// Accounts for `bytes` more, for as long as the budget lasts. Throws MemoryExceeded.
  void hold(std::size_t bytes) {
    held_ += bytes;
    if (held_ > kFreeBytes && share_ && !share_->resize(held_)) throw MemoryExceeded();
  }

  /// As `items.push_back(item)`, but it holds the room before taking it.
  template <class Item>
  void append(std::vector<Item>& items, Item item) {
    if (items.size() == items.capacity()) [[unlikely]] {
      const std::size_t more = items.size() / 2 + 64;
      hold(more * sizeof(Item));
      items.reserve(items.size() + more);
    }
    items.push_back(std::move(item));
  }

 private:
  static constexpr std::size_t kStepsPerLook = 32768;
  /// This much is always granted, so that ordinary requests are answered however much others hold.
  static constexpr std::size_t kFreeBytes = std::size_t{1} << 20;

  Clock::time_point end_ = Clock::time_point::max();
  bool may_wait_ = true;
  std::size_t steps_ = 0;
  std::size_t held_ = 0;
  std::optional<Quota::Share> share_;
};

}  // namespace verbete
