// Reads one paragraph for a query's words: what the second round of scoring does, and what marks a
// result. The cost is a lookup for each of the paragraph's words.

#pragma once

#include <vector>

#include "index/query/find/clues.h"

namespace verbete {

/// Some tokens that stand for some of the query's words.
struct Occurrence {
  IdRange tokens;
  WordMask words;

  /// The words of `next` that follow one of ours in the query, if it follows us in the text.
  WordMask pairs_with(const Occurrence& next) const {
    return tokens.end == next.tokens.begin ? words << 1 & next.words : 0;
  }
};

class Reader {
 public:
  /// `clues` outlive this.
  Reader(const SearchContext& context, const Clues& clues);

  /// The occurrences in `tokens` that are in scope, ascending. They last until the next call.
  std::span<const Occurrence> read(IdRange tokens);

 private:
  void file(const WordSet& words, WordMask mask);
  void add_phrases(TokenId first, TokenId end);

  SearchContext context_;
  const Clues& clues_;
  // A mask for each spelling would take long to clear, so each has a byte that picks one.
  std::vector<std::uint8_t> mask_numbers_;
  std::vector<WordMask> masks_{0};
  std::vector<Occurrence> found_;
};

}  // namespace verbete
