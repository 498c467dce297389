#pragma once

#include <vector>

#include "index/query/language/search.h"

namespace verbete {

struct Passage {
  Span span;  ///< A paragraph, or the stretch of a long one around its matches.
  double score;
  std::vector<Span> matches;  ///< Ascending and apart.
  bool cut_before;
  bool cut_after;
};

struct Passages {
  std::uint64_t total = 0;
  std::vector<Passage> page;
};

/// The paragraphs that hold every word of `search` in any order, and its quoted parts as phrases.
/// Best first: by BM25, raised by up to as much again the nearer together the words stand.
Passages find_passages(const Query& query, const Search& search, Page page);

}  // namespace verbete
