#include "index/query/core/word.h"

#include "corpus/base/utf8.h"
#include "index/query/core/phrase.h"
#include "index/text/words.h"

namespace verbete {

MatchesPtr find_word(const SearchContext& context, std::string_view text) {
  return find_phrase(context, look_up_words(context, text));
}

std::vector<WordSet> look_up_words(const SearchContext& context, std::string_view text) {
  std::vector<WordSet> phrase;
  for (const std::string_view word : require_words(text)) {
    phrase.push_back(WordSet::of_word(context.index, word, context.folding));
  }
  return phrase;
}

std::vector<std::string_view> require_words(std::string_view text) {
  std::vector<std::string_view> words = split_words(text);
  if (words.empty()) {
    throw QueryError("'" + excerpt(text) + "' has no word to search for; give letters or digits, " +
                         "or search for punctuation as a substring",
                     QueryError::Kind::kInvalid, "no-word");
  }
  return words;
}

std::string key_of(std::string_view text) {
  if (text.empty()) return {};
  const std::vector<std::string_view> words = require_words(text);
  return fold({words.front().begin(), words.back().end()});
}

}  // namespace verbete
