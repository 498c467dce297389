#pragma once

#include <atomic>
#include <chrono>
#include <functional>
#include <future>

#include "corpus/base/parallel.h"

namespace verbete {

struct Index;

/// A table of the whole corpus that is made after the index, once, and never on a request's thread.
/// Thread-safe. Every call names the same index, which stays in place while this exists.
template <class Table>
class BackgroundTable {
 public:
  using Deadline = std::chrono::steady_clock::time_point;

  /// By default the table is constructed from the index.
  explicit BackgroundTable(std::function<Table(const Index&)> make =
                               [](const Index& index) { return Table(index); })
      : task_(std::move(make)), table_(task_.get_future()) {}

  /// Makes the table on this thread, or waits for the thread that is already making it.
  const Table& build(const Index& index) const {
    run_once(index);
    return table_.get();
  }

  /// Whether anyone has asked for the table to be made.
  bool is_wanted() const { return is_begun_ || has_builder_; }

  /// The table, or null if it is not there yet.
  const Table* if_ready() const { return at(Deadline()); }

  /// The table, or null if it is not there by `deadline`. A table that nobody has begun is begun on
  /// a thread of its own, which goes on after the deadline.
  const Table* wait_until(const Index& index, Deadline deadline) const {
    if (!is_begun_ && !has_builder_.exchange(true))
      builder_ = start_thread([this, &index] { run_once(index); });
    return at(deadline);
  }

 private:
  void run_once(const Index& index) const {
    if (!is_begun_.exchange(true)) task_(index);
  }

  const Table* at(Deadline deadline) const {
    return table_.wait_until(deadline) == std::future_status::ready ? &table_.get() : nullptr;
  }

  mutable std::packaged_task<Table(const Index&)> task_;
  std::shared_future<Table> table_;
  mutable std::atomic<bool> is_begun_ = false;
  mutable std::atomic<bool> has_builder_ = false;
  mutable std::jthread builder_;  // It comes last, so that it is joined before the rest goes.
};

}  // namespace verbete
