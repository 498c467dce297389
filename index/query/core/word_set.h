#pragma once

#include <span>
#include <vector>

#include "index/query/core/context.h"

namespace verbete {

/// The spellings that may stand in one slot of a phrase.
class WordSet {
 public:
  /// Every spelling of `terms`.
  WordSet(const Index& index, IdRange terms);
  /// `spellings` come in any order, and may repeat.
  WordSet(const Index& index, std::span<const SpellingId> spellings);

  /// The spellings that fold as `word` does.
  static WordSet of_word(const Index& index, std::string_view word, Folding folding);
  /// Every spelling of `terms`. Each time that a term comes again, its spellings are added to
  /// `repeats`, if that is given.
  static WordSet of_terms(const Index& index, std::span<const TermId> terms,
                          std::vector<SpellingId>* repeats = nullptr);
  static WordSet any_word(const Index& index) {
    return {index, IdRange{0, index.vocabulary.keys.size()}};
  }

  bool contains(SpellingId spelling) const {
    if (!bounds_.contains(spelling)) return false;
    const SpellingId bit = spelling - bounds_.begin;
    return bits_.empty() || (bits_[bit / 64] >> bit % 64 & 1) != 0;
  }

  /// Moves to the front those of `firsts` that have a member `slot` tokens on. Returns how many.
  std::size_t sift(const TokenStream& tokens, std::span<TokenId> firsts, TokenId slot) const;

  /// How often its members occur in the whole corpus.
  std::uint64_t occurrences() const { return occurrences_; }
  /// Whether it has every spelling of its terms, so that their postings need no check.
  bool has_whole_terms() const { return has_whole_terms_; }
  std::size_t term_count() const { return term_range_.size() + terms_.size(); }
  TermId term(std::size_t n) const { return terms_.empty() ? term_range_.begin + n : terms_[n]; }
  /// Appends its members, ascending.
  void append_spellings(std::vector<SpellingId>& out) const;
  /// Visits its members in no order, which is quicker where they lie far apart.
  template <class Visit>
  void for_each_spelling(const Index& index, Visit visit) const {
    for (std::size_t n = 0; n < term_count(); ++n) {
      for (IdRange ids = index.vocabulary.spellings_of(term(n)); !ids.empty(); ++ids.begin) {
        if (contains(ids.begin)) visit(ids.begin);
      }
    }
  }
  /// The memory that it takes.
  std::size_t bytes() const { return sizeof *this + 8 * bits_.capacity() + 4 * terms_.capacity(); }

 private:
  IdRange bounds_;
  std::vector<std::uint64_t> bits_;  // A bit for each spelling in bounds; empty if all are members.
  IdRange term_range_;
  std::vector<TermId> terms_;  // Its terms, where they are not one range.
  std::uint64_t occurrences_ = 0;
  bool has_whole_terms_ = true;
};

}  // namespace verbete
