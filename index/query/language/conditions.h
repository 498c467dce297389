// AND, OR and NOT, as operations on sets of units. A unit is a paragraph or a sentence, as the
// context's `within` says; it may not be the document.

#pragma once

#include <vector>

#include "index/query/language/nearness.h"
#include "index/query/language/operators.h"
#include "index/query/language/unit_set.h"

namespace verbete {

/// The unit of each match in scope, ascending.
std::vector<UnitId> list_units(const SearchContext& context, const Nearness& wanted);

/// The set of `units`, which ascend and may repeat.
UnitSet set_of_units(const SearchContext& context, std::span<const UnitId> units);

/// The context's scope, narrowed to those of `units` that overlap the tokens of `window`.
Scope scope_of_units(const SearchContext& context, const UnitSet& units, IdRange window);

struct Satisfying {
  UnitSet units;  ///< Those that meet the condition.
  /// For each operand, the unit of each of its matches, ascending. Matches outside `units` may be
  /// left out.
  std::vector<std::vector<UnitId>> matches;
};

Satisfying satisfy(const SearchContext& context, const Condition& condition,
                   std::span<const Nearness> operands);

/// The numbers of the operands that stand under no NOT.
std::vector<std::size_t> wanted_operands(const Condition& condition);

}  // namespace verbete
