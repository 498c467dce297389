#pragma once

#include <vector>

#include "index/query/language/syntax.h"

namespace verbete {

/// What a paragraph, or a sentence, must hold.
struct Condition {
  enum class Kind { kTerm, kAll, kAny };

  Kind kind = Kind::kTerm;
  std::size_t term = 0;          ///< Its number, for kTerm.
  std::vector<Condition> parts;  ///< Of a kAll, at least one is not negated; of a kAny, none is.
  bool negated = false;
};

struct ParsedQuery {
  std::vector<Term> terms;
  Condition condition;
};

/// Only the extended syntax has operators; the simple one gives one term. Throws QueryError.
ParsedQuery parse_query(std::string_view text, Syntax syntax);

/// Reads words that stand side by side as a passage does: each anywhere, unless they are bound.
void loosen_phrases(ParsedQuery& query);

}  // namespace verbete
