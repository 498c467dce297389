#pragma once

#include <vector>

#include "index/query/language/syntax.h"

namespace verbete {

/// What a paragraph, or a sentence, must hold.
struct Condition {
  enum class Kind { kOperand, kAll, kAny };

  Kind kind = Kind::kOperand;
  std::size_t operand = 0;       ///< For kOperand, its number in the query.
  std::vector<Condition> parts;  ///< Of a kAll, at least one is not negated; of a kAny, none is.
  bool negated = false;
};

struct ParsedQuery {
  std::vector<Operand> operands;
  Condition condition;
};

/// Only the extended syntax has operators; the simple one gives one operand. Throws QueryError.
ParsedQuery parse_query(std::string_view text, Syntax syntax);

/// Lets words that stand side by side be anywhere in a paragraph, unless they are bound:
/// `a "b c"` becomes `a AND "b c"`.
void loosen_phrases(ParsedQuery& query);

}  // namespace verbete
