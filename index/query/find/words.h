// A visitor's words, each with what may stand for it in the text and in names.

#pragma once

#include <bit>
#include <string>
#include <vector>

#include "index/query/find/find_tables.h"
#include "index/query/find/typed_query.h"

namespace verbete {

/// Some words of a query: bit `i` is its word `i`.
using WordMask = std::uint32_t;
/// A longer query, such as a pasted page, is ranked by its beginning.
inline constexpr std::size_t kMostWords = 31;

constexpr WordMask bit_of(std::size_t word) { return WordMask{1} << word; }

/// Calls `visit` with the number of each word of `mask`.
template <class Visit>
void for_each_word(WordMask mask, Visit visit) {
  for (; mask != 0; mask &= mask - 1) visit(static_cast<std::size_t>(std::countr_zero(mask)));
}

struct Word {
  /// Some keys of names that the word may stand for, and how surely, from 0 to 1.
  struct NameKeys {
    IdRange keys;
    float quality;
    bool leads;  ///< Whether it brings up places with those keys, or only completes their names.
  };

  std::string typed;
  std::string key;
  std::vector<TermId> terms;           ///< First the word as typed, and then its other forms.
  std::size_t typed_terms = 0;         ///< How many of them are the word as typed.
  std::vector<TokenId> phrase_tokens;  ///< Those of the phrases that stand for it, ascending.
  std::vector<NameKeys> name_keys;
  std::uint64_t occurrences = 0;
  WordMask same = 0;  ///< Where it stands in the query, which may be in several places.

  // A weight is an inverse document frequency. It is 0 for what the text lacks.
  float typed_weight = 0;
  float form_weight = 0;
  float weight = 0;  ///< The two together.

  std::uint32_t number = 0;       ///< Its value, if it may be a number.
  std::uint32_t number_size = 1;  ///< `vinte e um` is one number of three words.
  bool ends_range = false;        ///< It follows a hyphen, as 18 does in `3:16-18`.
  /// For a word that the books lack, the keys that it may be a slip for, likeliest first.
  std::vector<std::string> slips;
};

struct Words {
  std::vector<Word> all;
  /// The words that count by themselves. A little word such as `de`, or one such as `read` with
  /// which people ask for a text, counts only beside one of these, or in a name.
  WordMask telling = 0;
  WordMask repeated = 0;      ///< Those that were typed earlier in the query too.
  WordMask ordinary = 0;      ///< Those that the books often have, mostly in small letters.
  bool is_quotation = false;  ///< The books have them just as typed, and none only asks.

  std::size_t size() const { return all.size(); }
  WordMask every() const { return bit_of(all.size()) - 1; }
  const Word& operator[](std::size_t i) const { return all[i]; }
};

Words look_up(const SearchContext& context, const FindTables& tables, const TypedQuery& query);

}  // namespace verbete
