#pragma once

#include <string_view>
#include <vector>

#include "index/query/core/matches.h"
#include "index/query/core/word_set.h"

namespace verbete {

/// Finds a word, or several as a phrase. Throws QueryError if `text` has none.
MatchesPtr find_word(const SearchContext& context, std::string_view text);

/// The spellings of each word of `text`. Throws QueryError if it has none.
std::vector<WordSet> look_up_words(const SearchContext& context, std::string_view text);

/// The words of `text`. Throws QueryError if it has none.
std::vector<std::string_view> require_words(std::string_view text);

/// The key that a reader means by `text`, without the punctuation around it. Empty only for an
/// empty text.
std::string key_of(std::string_view text);

}  // namespace verbete
