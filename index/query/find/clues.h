// A visitor's words, each with what may stand for it in the text.

#pragma once

#include <bit>
#include <string>
#include <vector>

#include "index/query/find/demands.h"
#include "index/query/find/find_tables.h"

namespace verbete {

/// Some words of a query: bit `i` is its word `i`.
using WordMask = std::uint64_t;
/// A longer query, such as a pasted page, is ranked by its beginning.
inline constexpr std::size_t kMostWords = 48;

struct Word {
  std::string typed;
  std::string key;  ///< The key of what was typed, or of its correction.
  WordSet as_read;  ///< The word itself. One that the corpus lacks is read as its best stand-ins.
  WordSet forms;
  double weight = 0;   ///< The rarer, the more. It is 0 if nothing in the corpus stands for it.
  int number = 0;      ///< Its value, if it is a number or a part of one.
  bool tells = false;  ///< False for a little word beside a rarer one.
  bool may_be_begun = false;  ///< It is the last, and may be unfinished.
  /// For a word that the corpus lacks, the keys that it may be a slip for, commonest first.
  std::vector<std::string> corrections;
};

/// Something to look for in the text, and what it is worth to a paragraph that has it.
struct Clue {
  WordMask words;                             ///< The words that it stands for.
  std::vector<std::vector<WordSet>> phrases;  ///< Any of these will do. Most are one word long.
  double share;                               ///< Its shares of weights.h, added up.
  double rarity;  ///< Its inverse document frequency, or that of its words if less.

  double weight() const { return share * rarity; }
};

struct Clues {
  std::vector<Word> words;
  std::vector<Clue> clues;  ///< The rarest comes first.

  WordMask all_words() const { return (WordMask{1} << words.size()) - 1; }

  /// The sum of those words' weights.
  double weight_of(WordMask mask) const {
    double sum = 0;
    for (; mask != 0; mask &= mask - 1) sum += words[std::countr_zero(mask)].weight;
    return sum;
  }
};

/// Looks up each word, and lists its corrections if the corpus lacks it.
std::vector<Word> read_words(const SearchContext& context, const FindTables& tables,
                             const Demands& demands);

/// Takes `word` for a slip for `key`, and for nothing else.
void correct(const SearchContext& context, const FindTables& tables, Word& word,
             const std::string& key);

/// Lists what may stand for the words, and gives each word its weight.
Clues weigh_words(const SearchContext& context, const FindTables& tables, std::vector<Word> words);

}  // namespace verbete
