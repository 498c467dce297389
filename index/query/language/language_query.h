#pragma once

#include "index/query/language/operators.h"
#include "index/query/language/query.h"

namespace verbete {

/// Looks up the words of a query of the language. With operators, its matches are those of the
/// wanted operands in the paragraphs that meet the condition. Throws QueryError.
QueryPtr prepare_parsed(const SearchContext& context, ParsedQuery parsed,
                        const QueryOptions& options);

}  // namespace verbete
