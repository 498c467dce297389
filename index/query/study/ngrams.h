#pragma once

#include "index/query/core/matches.h"

namespace verbete {

struct Ngram {
  IdRange words;  ///< The tokens of its first occurrence.
  std::uint32_t count;
  std::uint32_t documents;
};

struct NgramOptions {
  std::uint32_t size = 2;
  std::uint64_t min_count = 2;
  Page page;
};

/// The first tokens of the runs of `size` words that find_ngrams() counts.
BitArray find_run_starts(const SearchContext& context, Matches* matches, std::uint32_t size);

/// The runs of words that begin in scope and lie inside a sentence: commonest first, then by key.
/// With `matches`, only the occurrences that hold one.
Paged<Ngram> find_ngrams(const SearchContext& context, Matches* matches,
                         const NgramOptions& options);

}  // namespace verbete
