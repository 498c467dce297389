#pragma once

#include <functional>
#include <vector>

#include "index/query/language/pattern.h"

namespace verbete {

/// A term with its words looked up: the matches of its first clause that have each other one near.
class Nearness {
 public:
  /// Throws QueryError.
  Nearness(const Query& query, const Term& term, const Widening& widening);

  const std::vector<Pattern>& patterns() const { return patterns_; }
  /// Its words, if it is no more than a phrase; or else null.
  const std::vector<WordSet>* as_phrase() const {
    return patterns_.size() == 1 ? patterns_[0].as_phrase() : nullptr;
  }
  std::uint64_t rarity() const { return patterns_[rarest_].rarity(); }

  /// Calls `visit` with each match that begins in `window` and in scope, in no order. What it is
  /// near need not be in scope.
  void for_each(const Query& query, IdRange window,
                const std::function<void(IdRange)>& visit) const;

  /// Whether `words`, which are in scope, are one of its matches.
  bool has(const Query& query, IdRange words) const;

 private:
  std::optional<TokenId> first_neighbour(const Query& query, std::size_t clause,
                                         IdRange words) const;
  bool has_neighbours(const Query& query, IdRange words) const;

  std::vector<Pattern> patterns_;
  std::vector<std::uint32_t> distances_;
  std::size_t rarest_ = 0;
};

}  // namespace verbete
