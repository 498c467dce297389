#pragma once

#include <functional>
#include <span>

#include "index/query/core/word_set.h"

namespace verbete {

/// What may stand in each of some consecutive places. Never empty.
using Phrase = std::span<const WordSet>;

/// The place whose words occur least.
std::size_t rarest_place(Phrase phrase);

/// Whether the tokens from `first` on, which the caller knows to exist, fit the phrase.
inline bool phrase_at(const Index& index, Phrase phrase, TokenId first) {
  for (const WordSet& words : phrase) {
    if (!words.contains(index.tokens[first++])) return false;
  }
  return true;
}

/// Calls `visit` with the first token of each occurrence, in no order. It goes through the postings
/// of the rarest place, and reads the others from the token stream.
void for_each_phrase(const Query& query, Phrase phrase, const std::function<void(TokenId)>& visit);

Matches find_phrase(const Query& query, Phrase phrase, Page page);

/// The span of `length` words from each of `firsts`.
std::vector<Span> spans_from(const Index& index, std::span<const TokenId> firsts,
                             std::size_t length);

}  // namespace verbete
