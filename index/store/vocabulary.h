#pragma once

#include <string>
#include <vector>

#include "index/store/ids.h"
#include "index/store/string_list.h"

namespace verbete {

/// The corpus's distinct words: its keys in order, and under each the ways it is written.
struct Vocabulary {
  StringList keys;
  StringList spellings;
  std::vector<SpellingId> first_spellings;  ///< Where each term's begin, and the end of the last.
  std::vector<TermId> terms;                ///< The term of each spelling.
  std::vector<std::uint32_t> counts;        ///< How often each spelling occurs.
  /// Every word stands in the search text as its key, and that is one word. Only then can the index
  /// answer for substrings. `ŀ`, which folds to `l·`, is the kind of letter that makes it false.
  bool keys_match_search_text = true;

  IdRange spellings_of(IdRange range) const {
    return {first_spellings[range.begin], first_spellings[range.end]};
  }
  IdRange spellings_of(TermId term) const { return spellings_of({term, term + 1}); }

  /// The term as it is most often written, without invisible characters. A tie goes to the first
  /// by code point.
  std::string commonest_spelling(TermId term) const;
};

}  // namespace verbete
