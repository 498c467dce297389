#pragma once

#include <optional>
#include <string>
#include <vector>

#include "index/query/core/context.h"
#include "index/query/language/syntax.h"

namespace verbete {

/// What a visitor typed, parted into the words to rank by and what every result must obey.
struct TypedQuery {
  struct Term : QueryWord {
    bool is_required = false;  ///< It stands in quotes or beside an operator.
    bool is_bound = false;     ///< Quotes tie it to the word before.
  };

  std::vector<Term> words;            ///< In the order typed, without those under a minus.
  std::vector<std::string> excluded;  ///< The words under a minus.
  bool ends_in_a_word = false;        ///< If so, the last word may be only begun.
  bool has_operators = false;         ///< Whether it has more than words and quotes.
  std::optional<Scope> scope;         ///< The paragraphs that obey, if anything must be obeyed.

  std::string exact_query;  ///< The `q` for which /v1/search lists the exact occurrences,
  std::uint64_t exact = 0;  ///< and their number.
};

/// Any text will do. An operator is taken for punctuation if it cannot be parsed, if obeying it
/// leaves nothing, or if the books have the text just as it was typed.
TypedQuery read_typed_query(const SearchContext& context, std::string_view text);

/// Whether a key is an ordinal in figures, such as `23rd` or `12o`.
bool is_ordinal(std::string_view key);

}  // namespace verbete
