// Reads one passage for a query's words. The score and the marks of a result both come from this.

#pragma once

#include <array>
#include <vector>

#include "index/query/find/words.h"

namespace verbete {

/// A telling word in the text, with the words on both sides that stand as they do in the query.
struct Run {
  IdRange tokens;
  WordMask words;
};

/// What a passage has of the query.
struct PassageWords {
  WordMask telling = 0;
  WordMask pairs = 0;  ///< The words that follow the one before them, in some run.
  std::array<std::uint16_t, kMostWords> forms{};  ///< How often it has each word, in any form,
  std::array<std::uint16_t, kMostWords> typed{};  ///< and how often as typed.
};

class PassageReader {
 public:
  /// `words` outlive this.
  PassageReader(const SearchContext& context, const Words& words);

  /// Reads those of a passage's `tokens` that are in scope. Its runs are appended to `runs`, if
  /// given.
  PassageWords read(IdRange tokens, std::vector<Run>* runs = nullptr) const;
  /// Has a passage fetched from memory, so that reading it a little later does not wait.
  void prefetch(IdRange tokens) const {
    for (TokenId token = tokens.begin; token < tokens.end; token += kTokensPerCacheLine)
      context_.index.tokens.prefetch(token);
  }

 private:
  static constexpr SpellingId kFree = UINT32_MAX;
  static constexpr TokenId kTokensPerCacheLine = 20;
  static constexpr std::size_t kSieveSize = 4096;

  struct Entry {
    SpellingId spelling = kFree;
    WordMask words = 0;
    WordMask as_typed = 0;
  };

  std::size_t slot_of(SpellingId spelling) const;
  Entry entry_at(TokenId token) const;

  SearchContext context_;
  const Words& words_;
  std::vector<Entry> table_;  // A hash table of the words' spellings, at most half full.
  std::array<bool, kSieveSize> sieve_{};  // It passes the telling words' spellings, and few others.
  WordMask with_phrases_ = 0;
};

}  // namespace verbete
