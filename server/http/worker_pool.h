#pragma once

#include <condition_variable>
#include <deque>
#include <functional>
#include <mutex>
#include <thread>
#include <vector>

namespace verbete {

/// Threads that take jobs in order. Jobs do not throw. Destroying it runs those still waiting.
class WorkerPool {
 public:
  /// `yielding` threads get a core only when nothing else wants it. Throws std::runtime_error.
  WorkerPool(unsigned threads, bool yielding);

  void submit(std::function<void()> job);
  std::size_t waiting() const;

 private:
  void work(const std::stop_token& stop);

  mutable std::mutex mutex_;
  std::condition_variable_any wake_;
  std::deque<std::function<void()>> jobs_;
  std::vector<std::jthread> threads_;
};

}  // namespace verbete
