#include "corpus/base/parallel.h"

#include <pthread.h>
#include <sched.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <exception>
#include <mutex>
#include <vector>

namespace verbete {

namespace {

/// Linux often starts a thread on its creator's core, and moves it only milliseconds later, which
/// is as long as most steps of a build take. `helper` must still be running.
void keep_off_this_core([[maybe_unused]] std::jthread& helper) {
#ifdef __linux__
  cpu_set_t others;
  const int core = sched_getcpu();
  if (core < 0 || sched_getaffinity(0, sizeof others, &others) != 0) return;
  CPU_CLR(core, &others);
  if (CPU_COUNT(&others) > 0)
    pthread_setaffinity_np(helper.native_handle(), sizeof others, &others);
#endif
}

}  // namespace

void lower_priority() {
#ifdef __linux__
  // On Linux each thread has its own priority.
  setpriority(PRIO_PROCESS, gettid(), 15);
#endif
}

void parallel_for(std::size_t count, unsigned threads,
                  const std::function<void(std::size_t, unsigned)>& task) {
  std::atomic<std::size_t> next = 0;
  std::atomic<bool> failed = false;
  std::exception_ptr failure;
  const auto work = [&](unsigned worker) {
    try {
      for (std::size_t item = next++; item < count && !failed; item = next++) task(item, worker);
    } catch (...) {
      if (!failed.exchange(true)) failure = std::current_exception();
    }
  };
  {
    std::mutex starting;
    std::vector<std::jthread> helpers;
    for (unsigned worker = 1; worker < std::min<std::size_t>(threads, count); ++worker) {
      const std::lock_guard lock(starting);
      keep_off_this_core(helpers.emplace_back(start_thread([&, worker] {
        work(worker);
        const std::lock_guard outlive_the_start(starting);
      })));
    }
    work(0);
  }
  if (failure) std::rethrow_exception(failure);
}

}  // namespace verbete
