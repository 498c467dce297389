#pragma once

#include "index/query/core/matches.h"
#include "index/query/core/parts.h"

namespace verbete {

/// Lists just what one figure of an analysis counted, by that analysis's own rule. `figure` is one
/// of:
///
///     match:KEYS  left:KEY  right:KEY   a row of the groups
///     near:WINDOW:KEY                   a collocate's occurrences
///     run:KEYS                          an n-gram's occurrences
///     bin:NUMBER/BINS                   a cell of the dispersion
///     group:BY:NAME                     a group of a distribution, for which `chosen` is needed
///
/// Throws QueryError if it is none of them.
MatchesPtr matches_behind(const SearchContext& context, Matches& matches, std::string_view figure,
                          std::span<const DivisionId> chosen);

}  // namespace verbete
