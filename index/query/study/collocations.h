#pragma once

#include <functional>

#include "index/query/core/matches.h"
#include "index/query/study/forms.h"

namespace verbete {

struct Collocate {
  FormId form;
  std::uint64_t count;  ///< How many of its occurrences are near some match.
  double score;         ///< logDice: 14 + log2(2 count / (matches + the key's own count)).
};

struct CollocationOptions {
  std::uint32_t window = 5;  ///< Words on each side of a match.
  std::uint64_t min_count = 1;
  Page page;
};

struct Collocations {
  std::uint64_t matches = 0;
  Paged<Collocate> words;  ///< By score, then by count, then by key.
};

/// Calls `visit` once with each token in scope that is at most `window` words from some match.
/// Returns how many matches there are.
std::uint64_t for_each_neighbour(const SearchContext& context, Matches& matches,
                                 std::uint32_t window, const std::function<void(TokenId)>& visit);

Collocations find_collocations(const SearchContext& context, Matches& matches,
                               const CollocationOptions& options);

}  // namespace verbete
