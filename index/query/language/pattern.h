#pragma once

#include <functional>
#include <vector>

#include "index/query/core/phrase.h"
#include "index/query/language/expansion.h"

namespace verbete {

/// A clause with its words looked up. Compounds among alternatives, and gaps, let its matches
/// differ in length; from each start only the shortest counts.
class Pattern {
 public:
  /// Throws QueryError.
  Pattern(const Query& query, const Clause& clause, const Widening& widening);

  /// Its words, if it is no more than a phrase; or else null.
  const std::vector<WordSet>* as_phrase() const;

  /// Its matches cannot be more than so many, nor longer or shorter than these.
  std::uint64_t rarity() const;
  std::uint32_t longest() const { return longest_; }
  std::uint32_t shortest() const { return shortest_; }

  /// A quick test for whoever tries many starts.
  bool may_begin_with(SpellingId spelling) const {
    return variants_.size() > 1 || variants_[0][0].words[0].contains(spelling);
  }

  /// The length of its match from `first`, if one ends by `end`; or else 0.
  std::uint32_t length_at(const Query& query, TokenId first, TokenId end) const;

  /// Calls `visit` with each match that begins in `window` and in scope, in no order.
  void for_each(const Query& query, IdRange window,
                const std::function<void(IdRange)>& visit) const;

 private:
  /// Consecutive words.
  struct Run {
    std::uint32_t slack = 0;
    std::vector<WordSet> words;
    std::vector<std::uint32_t> hyphenated;  ///< Those that a hyphen must join to the one before.
  };
  /// One choice among the compounds.
  using Variant = std::vector<Run>;

  static std::uint32_t length_of(const Query& query, const Variant& variant, TokenId first,
                                 TokenId end);

  std::vector<Variant> variants_;
  std::uint32_t longest_ = 0;
  std::uint32_t shortest_ = UINT32_MAX;
};

}  // namespace verbete
