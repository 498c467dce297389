#pragma once

#include "index/query/language/query.h"
#include "index/query/study/collation.h"
#include "server/api/call.h"
#include "server/api/shared_parameters.h"

namespace verbete {

// For the routes that take a query of any kind.

namespace takes {
/// `q`, and how to read it.
Parameters query(bool is_required = true);
/// A query, and what read_matches() narrows its matches by.
Parameters matches(bool is_required = true);
Parameters collation();
}  // namespace takes

/// These throw QueryError.
QueryOptions read_query_options(const Call& call);
MatchesPtr read_matches(const Call& call);
/// Null if the call names none.
std::shared_ptr<const Collation> read_collation(const Call& call);

}  // namespace verbete
