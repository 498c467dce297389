#pragma once

#include <cstddef>
#include <functional>

namespace verbete {

/// The cores this process may run on; at least 1.
unsigned available_cores();

/// Runs `task(item, worker)` for each item below `count`, begun in ascending order, on up to
/// `threads` threads. `worker` is below `threads` and runs one task at a time. The first exception
/// stops the rest and is rethrown.
void parallel_for(std::size_t count, unsigned threads,
                  const std::function<void(std::size_t item, unsigned worker)>& task);

}  // namespace verbete
