#pragma once

#include <span>

#include "index/query/core/context.h"
#include "index/query/core/word_set.h"
#include "index/query/language/syntax.h"
#include "index/query/language/word_classes.h"

namespace verbete {

struct Widening {
  const WordClass* forms = nullptr;  ///< What a plain word also finds, if anything.
  bool swaps = false;                ///< For `~`, two neighbours swapped are one edit.
};

/// Every spelling that one of `words` stands for, found in the vocabulary and never cut short.
/// Throws QueryError for a bad regular expression.
WordSet expand(const SearchContext& context, std::span<const QueryWord> words,
               const Widening& widening);

}  // namespace verbete
