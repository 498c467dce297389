#pragma once

#include <optional>
#include <string>
#include <vector>

#include "index/query/core/context.h"
#include "index/query/language/syntax.h"

namespace verbete {

/// What a visitor typed, parted into the words to rank by and what every result must obey: quoted
/// phrases, a minus, and the rest of the query language. What does not parse is only words.
struct Demands {
  std::vector<QueryWord> words;  ///< They are in the order typed, without those under a minus.
  bool ends_in_a_word = false;   ///< If so, the last word may be only begun.

  std::optional<Scope> scope;       ///< The paragraphs that obey, if anything is demanded.
  std::vector<std::string> quoted;  ///< The quoted phrases, as name_key() gives them.
  bool has_operators = false;       ///< Whether it demands more than those phrases.
};

Demands read_demands(const SearchContext& context, std::string_view text);

}  // namespace verbete
