#pragma once

#include <memory>
#include <vector>

#include "index/query/language/search.h"

namespace verbete {

/// A paragraph that answers a query.
struct Candidate {
  std::uint32_t paragraph;
  std::uint32_t reading;  ///< For the source's own use.
  double relevance;       ///< BM25.
};

/// Where a paragraph has what was asked for.
struct Sighting {
  std::vector<Match> matches;  ///< Ascending.
  IdRange cover;               ///< The shortest stretch that holds one of each part.
  double closeness = 0;        ///< From 0 to 1: how much of that stretch the parts fill.
};

/// What ranking needs of a kind of query.
class PassageSource {
 public:
  virtual ~PassageSource() = default;

  /// Ascending. Their relevance is left out unless they are `scored`.
  virtual std::vector<Candidate> find_candidates(bool scored) = 0;
  /// If not, closeness is always 0.
  virtual bool has_several_parts() const = 0;
  /// It lasts until the next call.
  virtual const Sighting& look_into(const Candidate& candidate) = 0;
};

std::unique_ptr<PassageSource> passages_of_search(const Query& query, Search search);
std::unique_ptr<PassageSource> passages_of_substring(const Query& query, std::string text);

}  // namespace verbete
