#pragma once

#include <functional>
#include <span>

#include "index/query/core/query.h"
#include "index/query/core/word_set.h"
#include "index/query/language/syntax.h"

namespace verbete {

struct Widening {
  /// Gives the other forms of a plain word with it. Null to take it as it is.
  std::function<WordSet(std::string_view word)> widen;
  bool swaps = false;
};

/// Every spelling that one of `words` stands for, found in the vocabulary and never cut short.
/// Throws QueryError for a bad regular expression.
WordSet expand(const Query& query, std::span<const QueryWord> words, const Widening& widening);

}  // namespace verbete
