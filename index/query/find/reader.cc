#include "index/query/find/reader.h"

#include <algorithm>
#include <array>

#include "index/query/core/phrase.h"

namespace verbete {
namespace {

/// In a mask, this says that a clue of several words may begin with the spelling.
constexpr WordMask kBeginsPhrase = WordMask{1} << kMostWords;
/// So many are kept, so that one endless paragraph takes bounded memory.
constexpr std::size_t kMostOccurrences = 100'000;

}  // namespace

Reader::Reader(const SearchContext& context, const Clues& clues)
    : context_(context), clues_(clues), mask_numbers_(context.index.vocabulary.spellings.size()) {
  for (const Clue& clue : clues.clues) {
    for (const Phrase phrase : clue.phrases)
      file(phrase[0], phrase.size() == 1 ? clue.words : kBeginsPhrase);
  }
}

void Reader::file(const WordSet& words, WordMask mask) {
  context_.budget.spend(kSeekSteps * words.term_count());
  words.for_each_spelling(context_.index, [&](SpellingId id) {
    const WordMask both = masks_[mask_numbers_[id]] | mask;
    const std::size_t number = std::find(masks_.begin(), masks_.end(), both) - masks_.begin();
    if (number > UINT8_MAX) return;
    if (number == masks_.size()) masks_.push_back(both);
    mask_numbers_[id] = number;
  });
}

void Reader::add_phrases(TokenId first, TokenId end) {
  context_.budget.spend(clues_.clues.size());
  for (const Clue& clue : clues_.clues) {
    for (const Phrase phrase : clue.phrases) {
      if (phrase.size() > 1 && first + phrase.size() <= end &&
          phrase_at(context_.index, phrase, first))
        found_.push_back({{first, static_cast<TokenId>(first + phrase.size())}, clue.words});
    }
  }
}

std::span<const Occurrence> Reader::read(IdRange tokens) {
  const TokenStream& stream = context_.index.tokens;
  found_.clear();
  std::array<TokenId, 256> known;
  for (TokenId next = tokens.begin; next < tokens.end && found_.size() < kMostOccurrences;) {
    // Sifting with no branch is quicker than guessing which words are the query's.
    const TokenId end = std::min<TokenId>(tokens.end, next + known.size());
    context_.budget.spend(end - next);
    std::size_t size = 0;
    for (; next < end; ++next) {
      known[size] = next;
      size += mask_numbers_[stream[next]] != 0;
    }
    for (const TokenId token : std::span(known).first(size)) {
      if (context_.scope.is_partial() && !context_.scope.contains(token)) continue;
      const WordMask mask = masks_[mask_numbers_[stream[token]]];
      if ((mask & kBeginsPhrase) != 0) add_phrases(token, tokens.end);
      if (mask != kBeginsPhrase) found_.push_back({{token, token + 1}, mask & ~kBeginsPhrase});
    }
  }
  return found_;
}

}  // namespace verbete
