#pragma once

#include <cstddef>
#include <functional>
#include <stdexcept>
#include <system_error>
#include <thread>

namespace verbete {

/// Throws std::runtime_error, saying what to do, if the system has no room for another.
template <class Work>
std::jthread start_thread(Work work) {
  try {
    return std::jthread(std::move(work));
  } catch (const std::system_error& error) {
    throw std::runtime_error("cannot start a thread: " + error.code().message() +
                             "; lower --threads, or raise the limit on memory or processes");
  }
}

/// Lets other threads go first whenever this one competes with them for a core.
void lower_priority();

/// Runs `task(item, worker)` for each item below `count`, begun in ascending order, on up to
/// `threads` threads. `worker` is below `threads` and runs one task at a time. The first exception
/// stops the rest and is rethrown.
void parallel_for(std::size_t count, unsigned threads,
                  const std::function<void(std::size_t item, unsigned worker)>& task);

}  // namespace verbete
