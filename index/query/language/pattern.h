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
  Pattern(const SearchContext& context, const Clause& clause, const Widening& widening);

  /// Its words, if it is no more than a phrase; or else null.
  const std::vector<WordSet>* as_phrase() const;

  /// Bounds on the number of its matches, and on their length in words.
  std::uint64_t max_matches() const;
  std::uint32_t longest() const { return longest_; }
  std::uint32_t shortest() const { return shortest_; }

  /// A quick test before length_at(), for a caller that tries many starts.
  bool may_begin_with(SpellingId spelling) const {
    return variants_.size() > 1 || variants_[0][0].words[0].contains(spelling);
  }

  /// The length of its match from `first`, if one ends by `end`; or else 0.
  std::uint32_t length_at(const SearchContext& context, TokenId first, TokenId end) const;

  /// Calls `visit` with each match that begins in `window` and in scope, in no order.
  void for_each(const SearchContext& context, IdRange window,
                const std::function<void(IdRange)>& visit) const;

 private:
  /// Consecutive words.
  struct Run {
    std::uint32_t slack = 0;  ///< How many other words may stand before it.
    std::vector<WordSet> words;
    std::vector<std::uint32_t> hyphenated;  ///< Those that a hyphen must join to the one before.
  };
  /// One choice among the compounds.
  using Variant = std::vector<Run>;

  static std::uint32_t length_of(const SearchContext& context, const Variant& variant,
                                 TokenId first, TokenId end);

  std::vector<Variant> variants_;
  std::uint32_t longest_ = 0;
  std::uint32_t shortest_ = UINT32_MAX;
};

}  // namespace verbete
