#pragma once

#include <cassert>
#include <functional>
#include <span>

#include "index/query/core/matches.h"
#include "index/query/core/word_set.h"

namespace verbete {

/// For each of some consecutive slots, the words that may stand there. It is never empty.
using Phrase = std::span<const WordSet>;

/// The slot whose words occur least.
std::size_t rarest_slot(Phrase phrase);
/// A bound on how often the phrase occurs: the occurrences of its rarest slot.
inline std::uint64_t max_matches(Phrase phrase) {
  return phrase[rarest_slot(phrase)].occurrences();
}

/// The term whose postings are exactly the phrase's matches, if there is one.
inline std::optional<TermId> as_one_term(Phrase phrase) {
  const bool is_one =
      phrase.size() == 1 && phrase[0].term_count() == 1 && phrase[0].has_whole_terms();
  return is_one ? std::optional(phrase[0].term(0)) : std::nullopt;
}

/// Whether the tokens from `first` on, which must exist, fit the phrase.
inline bool phrase_at(const Index& index, Phrase phrase, TokenId first) {
  assert(first + phrase.size() <= index.tokens.size());
  for (const WordSet& words : phrase) {
    if (!words.contains(index.tokens[first++])) return false;
  }
  return true;
}

/// Takes the first tokens of some occurrences, which it may overwrite.
using BatchVisitor = std::function<void(std::span<TokenId>)>;

/// Gives `visit` the first token of each occurrence that begins in `window`, in no order. It goes
/// through the postings of the rarest slot, and reads the others from the token stream.
void for_each_phrase_batch(const SearchContext& context, Phrase phrase, IdRange window,
                           const BatchVisitor& visit);

/// The same, one by one.
template <class Visit>
void for_each_phrase(const SearchContext& context, Phrase phrase, IdRange window, Visit visit) {
  for_each_phrase_batch(context, phrase, window, [&](std::span<TokenId> firsts) {
    for (const TokenId first : firsts) visit(first);
  });
}

/// How many of `words` are in `window` and in scope.
std::uint64_t count_occurrences(const SearchContext& context, const WordSet& words, IdRange window);

/// The occurrences of `phrase` in scope.
MatchesPtr find_phrase(const SearchContext& context, std::vector<WordSet> phrase);

}  // namespace verbete
