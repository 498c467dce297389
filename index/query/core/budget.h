#pragma once

#include <chrono>
#include <exception>
#include <optional>
#include <vector>

#include "corpus/base/quota.h"

namespace verbete {

class DeadlineExceeded : public std::exception {};
class MemoryExceeded : public std::exception {};

/// The time and memory that one question may take. By default, any. For one thread at a time.
class Budget {
 public:
  using Clock = std::chrono::steady_clock;

  Budget() = default;
  /// `memory`, if there is one, is shared with other questions and outlives this.
  explicit Budget(Clock::time_point end, Quota* memory = nullptr) : end_(end) {
    if (memory != nullptr) share_.emplace(*memory);
  }

  void set_deadline(Clock::time_point end) { end_ = end; }

  /// Accounts for about `steps` simple steps, and now and then looks at the clock.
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
  /// So that ordinary questions are answered however much the others hold.
  static constexpr std::size_t kFreeBytes = std::size_t{1} << 20;

  Clock::time_point end_ = Clock::time_point::max();
  std::size_t steps_ = 0;
  std::size_t held_ = 0;
  std::optional<Quota::Share> share_;
};

}  // namespace verbete
