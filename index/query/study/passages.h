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

/// One page of ranked paragraphs. Each is cut and marked only when it is asked for.
class Passages {
 public:
  virtual ~Passages() = default;

  virtual std::uint64_t total() const = 0;
  virtual std::size_t size() const = 0;
  virtual Passage at(std::size_t i) = 0;
};

/// The paragraphs that hold every word of `search` in any order, and its quoted parts as phrases.
/// Best first: by BM25, raised by up to as much again the nearer together the words stand.
std::unique_ptr<Passages> find_passages(const Query& query, Search search, Page page);

}  // namespace verbete
