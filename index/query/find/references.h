// A reference is a name and numbers: `John 3:16`, `Hamlet III.i`, `act 3, scene 1 of hamlet`.

#pragma once

#include "index/query/find/naming.h"

namespace verbete {

/// Follows the query's numbers down from each work or division of `namings`. They are taken in
/// order, each one level down, unless a label says which level it is. Adds the places that they
/// reach, and marks the deepest. `namings` are in the order of their places, before and after.
void follow_references(const SearchContext& context, const FindTables& tables, const Words& words,
                       std::vector<Naming>& namings);

}  // namespace verbete
