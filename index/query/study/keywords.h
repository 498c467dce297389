#pragma once

#include "index/query/core/context.h"
#include "index/query/study/forms.h"

namespace verbete {

struct Keyword {
  FormId form;
  std::uint64_t count;
  std::uint64_t other_count;
  double log_likelihood;  ///< Dunning's G², as Rayson and Garside reckon it.
  double log_ratio;       ///< Hardie's: log2 of the ratio of the two rates, with a half for none.
};

struct Keywords {
  std::uint64_t words = 0;
  std::uint64_t other_words = 0;
  Paged<Keyword> typical;  ///< By log-likelihood.
};

/// The words that the query's scope has more often, for its size, than the rest of `other` does.
/// Throws QueryError if there is no such rest.
Keywords find_keywords(const SearchContext& context, const Scope& other, std::uint64_t min_count,
                       Page page);

}  // namespace verbete
