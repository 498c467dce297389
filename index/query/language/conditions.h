// AND, OR and NOT, as operations on ascending lists of paragraphs or sentences. Which of the two
// is the query's `within`.

#pragma once

#include <span>
#include <vector>
#include "index/query/language/nearness.h"
#include "index/query/language/operators.h"

namespace verbete {

/// A paragraph's number, or a sentence's first token.
using UnitId = std::uint32_t;

IdRange tokens_of_unit(const Query& query, UnitId unit);

/// The query's scope, narrowed to those units.
Scope scope_of_units(const Query& query, std::span<const UnitId> units);

struct Holders {
  std::vector<UnitId> units;
  std::vector<std::uint32_t> counts;  ///< Of the matches in each.
};

/// The units that hold the matches of a Pattern or a Nearness in scope.
template <class Wanted>
Holders find_holders(const Query& query, const Wanted& wanted);

/// The units in scope that meet `condition`.
std::vector<UnitId> find_units(const Query& query, const Condition& condition,
                               std::span<const Nearness> terms);

/// The numbers of the terms that stand under no NOT.
std::vector<std::size_t> wanted_terms(const Condition& condition);

}  // namespace verbete
