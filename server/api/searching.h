#pragma once

#include "index/query/language/search.h"
#include "server/api/route.h"

namespace verbete {

// For the routes that take a query of any kind.

namespace takes {
/// `q`, and how to read it.
Parameters query();
}  // namespace takes

/// These throw QueryError.
Search read_search(const Call& call);
MatchesPtr read_matches(const Call& call);

}  // namespace verbete
