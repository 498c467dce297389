#pragma once

#include <string_view>
#include <vector>

#include "index/query/core/query.h"

namespace verbete {

struct CountedTerm {
  TermId term;
  std::uint64_t count;
};

enum class PrefixOrder { kCount, kAlpha };

struct PrefixResult {
  std::uint64_t total = 0;  ///< Of keys.
  std::uint64_t occurrences = 0;
  std::vector<CountedTerm> page;
};

/// The keys that start with the key of `text` and occur in the scope. Ties in count go by key.
PrefixResult find_prefix(const Query& query, std::string_view text, PrefixOrder order, Page page);

/// How often `term` occurs in the query's scope.
inline std::uint64_t count_term(const Query& query, TermId term) {
  if (query.scope.is_whole()) return query.index.postings.count(term);
  const std::span<const TokenId> postings = query.index.postings.of(term);
  query.budget.spend(16 + std::min(postings.size(), query.scope.tokens().size()));
  return query.scope.count(postings);
}

}  // namespace verbete
