#pragma once

#include <string_view>

#include "index/query/core/matches.h"
#include "index/query/study/collation.h"

namespace verbete {

/// The matches by the keys on their `left` (nearest first), on their `right` or in the `match`, or
/// by a field of their documents; `position` leaves them as they are. Ties go by position. Only
/// those of `page` can be read, though all can be skipped. Throws QueryError for any other order.
MatchesPtr sort_matches(const SearchContext& context, MatchesPtr matches, std::string_view order,
                        Page page, const Collation* collation = nullptr);

}  // namespace verbete
