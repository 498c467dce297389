#pragma once

#include <array>
#include <functional>
#include <vector>

#include "index/query/language/pattern.h"

namespace verbete {

/// An operand with its words looked up. Its matches are those of its first clause that have each of
/// the other clauses near them.
class Nearness {
 public:
  /// Throws QueryError.
  Nearness(const SearchContext& context, const Operand& operand, const Widening& widening);
  /// One clause, which need be near nothing.
  explicit Nearness(const Pattern& pattern) : patterns_{pattern} {}

  const std::vector<Pattern>& patterns() const { return patterns_; }
  /// Its words if it is no more than a phrase, or else null.
  const std::vector<WordSet>* as_phrase() const {
    return patterns_.size() == 1 ? patterns_[0].as_phrase() : nullptr;
  }
  /// The term whose postings are exactly its matches, if there is one.
  std::optional<TermId> as_term() const {
    return as_phrase() ? as_one_term(*as_phrase()) : std::nullopt;
  }
  std::uint64_t max_matches() const { return patterns_[rarest_].max_matches(); }

  /// Calls `visit` with each match that begins in `window` and in scope, in no order. What it is
  /// near is in scope too.
  void for_each(const SearchContext& context, IdRange window,
                const std::function<void(IdRange)>& visit) const;

  /// Whether `words`, which are in scope, are one of its matches.
  bool has(const SearchContext& context, IdRange words) const;

 private:
  /// For each clause, the match of it that was last seen, which is often near the next words too.
  using Neighbours = std::array<IdRange, kMaxClauses>;

  bool has_neighbours(const SearchContext& context, IdRange words, Neighbours& latest) const;

  std::vector<Pattern> patterns_;
  std::vector<std::uint32_t> distances_;
  std::size_t rarest_ = 0;
};

}  // namespace verbete
