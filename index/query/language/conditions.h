#pragma once

#include <optional>
#include <vector>

#include "index/query/language/nearness.h"
#include "index/query/language/operators.h"
#include "index/query/language/unit_set.h"

namespace verbete {

// AND, OR and NOT, as operations on sets of paragraphs or sentences. Which of the two is the
// query's `within`.

/// The unit of each match in scope of a Pattern or a Nearness, ascending.
template <class Wanted>
std::vector<UnitId> list_units(const Query& query, const Wanted& wanted);

UnitSet set_of_units(const Query& query, std::span<const UnitId> units);

/// The query's scope, narrowed to those of `units` that overlap `window`.
Scope scope_of_units(const Query& query, const UnitSet& units, IdRange window);

/// What meets a condition.
struct Satisfying {
  UnitSet units;
  /// For each term, list_units(); but it may leave out what is not in `units`.
  std::vector<std::vector<UnitId>> matches;
};

Satisfying satisfy(const Query& query, const Condition& condition, std::span<const Nearness> terms);

/// The numbers of the terms that stand under no NOT.
std::vector<std::size_t> wanted_terms(const Condition& condition);

/// Its term, if its matches are exactly that term's postings.
template <class Wanted>
std::optional<TermId> as_one_term(const Wanted& wanted) {
  const std::vector<WordSet>* phrase = wanted.as_phrase();
  const bool is_one = phrase != nullptr && phrase->size() == 1 && (*phrase)[0].term_count() == 1 &&
                      (*phrase)[0].has_whole_terms();
  return is_one ? std::optional((*phrase)[0].term(0)) : std::nullopt;
}

}  // namespace verbete
