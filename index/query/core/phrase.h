#pragma once

#include <functional>
#include <span>

#include "index/query/core/matches.h"
#include "index/query/core/word_set.h"

namespace verbete {

/// What may stand in each of some consecutive places. Never empty.
using Phrase = std::span<const WordSet>;

/// The place whose words occur least.
std::size_t rarest_place(Phrase phrase);
/// How often they do, which the phrase cannot exceed.
inline std::uint64_t rarity(Phrase phrase) { return phrase[rarest_place(phrase)].occurrences(); }

/// Whether the tokens from `first` on, which the caller knows to exist, fit the phrase.
inline bool phrase_at(const Index& index, Phrase phrase, TokenId first) {
  for (const WordSet& words : phrase) {
    if (!words.contains(index.tokens[first++])) return false;
  }
  return true;
}

/// Takes some first tokens, which it may overwrite.
using BatchVisitor = std::function<void(std::span<TokenId>)>;

/// Gives `visit` the first token of each occurrence that begins in `window`, in no order. It goes
/// through the postings of the rarest place, and reads the others from the token stream.
void for_each_phrase_batch(const Query& query, Phrase phrase, IdRange window,
                           const BatchVisitor& visit);

/// The same, one by one.
template <class Visit>
void for_each_phrase(const Query& query, Phrase phrase, IdRange window, Visit visit) {
  for_each_phrase_batch(query, phrase, window, [&](std::span<TokenId> firsts) {
    for (const TokenId first : firsts) visit(first);
  });
}

/// How many of `words` are in `window` and in scope.
std::uint64_t count_occurrences(const Query& query, const WordSet& words, IdRange window);

MatchesPtr find_phrase(const Query& query, std::vector<WordSet> phrase);

}  // namespace verbete
