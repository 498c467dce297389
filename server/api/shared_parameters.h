#pragma once

#include <vector>

#include "index/query/core/context.h"
#include "server/api/parameters.h"

namespace verbete {

// The parameters that several routes take, and what they mean. A route adds up those it wants.

using Parameters = std::vector<Parameter>;
Parameters operator+(Parameters a, const Parameters& b);

namespace takes {

Parameters text(std::string_view name, std::string_view description,
                std::string_view fallback = {});
Parameters required(std::string_view name, std::string_view description);
Parameters repeatable(std::string_view name, std::string_view description);
Parameters flag(std::string_view name, std::string_view description);
/// The first of the space-separated `choices` is the default.
Parameters choice(std::string_view name, std::string_view description, std::string_view choices);
Parameters integer(std::string_view name, std::string_view description, std::string_view fallback,
                   std::uint64_t least = 0, std::uint64_t most = Parameter::kLargest);

Parameters format();
/// With no `fallback`, every row comes unless a limit is given.
Parameters paging(std::string_view fallback = "20",
                  std::string_view description = "Rows in the reply; `all` streams CSV or text.");
Parameters documents();
/// Documents, and parts of them.
Parameters scope();
Parameters folding();
/// Folding, scope, `within` and format: for a route that counts matches.
Parameters counting();
/// The same, and how to show them.
Parameters matching();
Parameters sampling();

}  // namespace takes

/// What the parameters of scope() choose, with `prefix` before their names; nothing if none is
/// given. Throws QueryError.
std::optional<Scope> read_scope(const Arguments& arguments, const SearchContext& context,
                                const std::string& prefix = "");
Folding read_folding(const Arguments& arguments);
Within read_within(const Arguments& arguments);

/// Whether the scope is made of parts of books, which takes longer than a lookup does.
bool narrows_to_parts(const Arguments& arguments);

}  // namespace verbete
