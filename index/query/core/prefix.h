#pragma once

#include <string_view>
#include <vector>

#include "index/query/core/context.h"

namespace verbete {

struct CountedTerm {
  TermId term;
  std::uint64_t count;
};

enum class PrefixOrder { kCount, kAlpha };

struct PrefixResult {
  std::uint64_t total = 0;  ///< How many keys there are.
  std::uint64_t occurrences = 0;
  std::vector<CountedTerm> page;
};

/// The keys that start with the key of `text` and occur in the scope. Ties in count go by key.
PrefixResult find_prefix(const SearchContext& context, std::string_view text, PrefixOrder order,
                         Page page);

/// How often `term` occurs in the query's scope.
inline std::uint64_t count_term(const SearchContext& context, TermId term) {
  if (context.scope.is_whole()) return context.index.postings.count(term);
  const std::span<const TokenId> postings = context.index.postings.of(term);
  context.budget.spend(kSeekSteps + std::min(postings.size(), context.scope.tokens().size()));
  return context.scope.count(postings);
}

}  // namespace verbete
