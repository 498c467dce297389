#pragma once

#include <optional>
#include <span>
#include <vector>

#include "index/query/core/matches.h"
#include "index/query/core/parts.h"

namespace verbete {

struct Group {
  std::optional<std::string_view> value;  ///< None for what has no such field, speaker or division.
  std::string_view title;                 ///< The work's, if the group is a work or lies in one.
  std::optional<DivisionId> division;
  std::uint64_t count = 0;
  std::uint64_t words = 0;  ///< How many of its words are in scope.

  double per_million() const {
    return words == 0 ? 0 : 1e6 * static_cast<double>(count) / static_cast<double>(words);
  }
};

/// The matches in each group of what is in scope, groups with none included. `by` is a field, or
/// else `document`, `speaker`, `role` or `division`. The divisions are the outermost of `chosen`,
/// or of all if none are.
std::vector<Group> distribute(const SearchContext& context, Matches& matches, std::string_view by,
                              std::span<const DivisionId> chosen = {});

/// Those that distribute() counts in one group. Its `name` is its value or a division's id, and is
/// empty for the group that has neither.
std::vector<Match> matches_in_group(const SearchContext& context, Matches& matches,
                                    std::string_view by, std::span<const DivisionId> chosen,
                                    std::string_view name);

}  // namespace verbete
