#include "server/http/worker_pool.h"

#include "corpus/base/parallel.h"

namespace verbete {

WorkerPool::WorkerPool(unsigned threads, bool yielding) {
  for (unsigned i = 0; i < threads; ++i) {
    threads_.push_back(start_thread([=, this](const std::stop_token& stop) {
      if (yielding) lower_priority();
      work(stop);
    }));
  }
}

void WorkerPool::submit(std::function<void()> job) {
  {
    const std::lock_guard lock(mutex_);
    jobs_.push_back(std::move(job));
  }
  wake_.notify_one();
}

std::size_t WorkerPool::waiting() const {
  const std::lock_guard lock(mutex_);
  return jobs_.size();
}

void WorkerPool::work(const std::stop_token& stop) {
  for (;;) {
    std::unique_lock lock(mutex_);
    wake_.wait(lock, stop, [this] { return !jobs_.empty(); });
    if (jobs_.empty()) return;
    const std::function<void()> job = std::move(jobs_.front());
    jobs_.pop_front();
    lock.unlock();
    job();
  }
}

}  // namespace verbete
