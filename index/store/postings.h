#pragma once

#include <span>
#include <vector>

#include "index/store/ids.h"
#include "index/store/large_array.h"

namespace verbete {

/// Where each term occurs: one flat array of tokens, grouped by term and ascending within each.
struct Postings {
  std::vector<std::uint32_t> starts;  ///< Where each term's group starts, and the end of the last.
  LargeArray<TokenId> tokens;

  std::span<const TokenId> of(TermId term) const {
    return {tokens.data() + starts[term], count(term)};
  }
  std::uint32_t count(TermId term) const { return starts[term + 1] - starts[term]; }
  std::uint32_t count(IdRange terms) const { return starts[terms.end] - starts[terms.begin]; }
};

}  // namespace verbete
