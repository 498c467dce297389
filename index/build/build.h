#pragma once

#include <functional>
#include <vector>

#include "index/store/index.h"

namespace verbete {

struct BuildOptions {
  unsigned threads = 1;
  std::size_t block_bytes = 65536;
  /// Called from any thread as the work goes on. What it throws ends the build.
  std::function<void(std::size_t done, std::size_t steps)> progress;
};

/// `documents` are ordered by id. The result does not depend on the options.
/// Throws InputError if they are too large.
Index build_index(std::vector<Document> documents, const BuildOptions& options = {});

}  // namespace verbete
