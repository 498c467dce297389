#pragma once

#include <string_view>

namespace verbete {

// What a query has that its reading passes over. Each gives the piece as it was typed, or nothing
// for ordinary prose.

/// An operator, a gap or a `?` for a letter, which only the extended syntax reads.
std::string_view find_extended_syntax(std::string_view query);

/// A wildcard, a `|`, a `~`, a NEAR or a regular expression, which a plain word lookup does not
/// read.
std::string_view find_simple_syntax(std::string_view query);

/// A symbol such as `+` or `§`, which is part of no word.
std::string_view find_dropped_symbol(std::string_view query);

}  // namespace verbete
