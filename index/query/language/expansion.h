#pragma once

#include <cstdint>
#include <mutex>
#include <string>
#include <vector>

#include "index/query/core/word_set.h"
#include "index/query/language/syntax.h"
#include "index/text/stemmer.h"

namespace verbete {

/// The terms grouped by spelling_skeleton(). It is worked out when first needed, because most
/// servers never are asked. Thread-safe.
class SpellingClasses {
 public:
  std::vector<TermId> terms_like(const Index& index, std::string_view key) const;

 private:
  mutable std::once_flag built_;
  mutable std::vector<std::pair<std::uint32_t, TermId>> by_hash_;
};

/// How plain words are widened. At most one is set.
struct Widening {
  Stemmer* stemmer = nullptr;
  const SpellingClasses* spellings = nullptr;
};

/// Every spelling that may stand in `place`, found in the vocabulary and never cut short.
/// Throws QueryError for a bad regular expression.
WordSet expand(const Query& query, const Place& place, Widening widening);

}  // namespace verbete
