#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "corpus/document.h"

namespace verbete {

/// A few hashes that two copies of a work nearly always share. Making it reads little of the text.
using Sketch = std::vector<std::uint64_t>;
Sketch sketch_of(std::string_view text);

/// For each document, the number of the copy of its work that has the most markup: its own, if it
/// has no better one. Copies have nearly all their words the same. Each document is compared with
/// at most two others.
std::vector<std::size_t> find_best_copies(const std::vector<Document>& documents,
                                          std::span<const Sketch> sketches, unsigned threads);

}  // namespace verbete
