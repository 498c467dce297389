#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "index/query/core/matches.h"

namespace verbete {

struct Group {
  std::optional<std::string_view> value;  ///< None for the documents that lack the field.
  std::string_view title;                 ///< Where the group is a document.
  std::uint64_t count = 0;
  std::uint64_t words = 0;

  double per_million() const {
    return words == 0 ? 0 : 1e6 * static_cast<double>(count) / static_cast<double>(words);
  }
};

/// The matches in each group of the documents in scope, groups with none included. `by` is
/// `document` or a field; groups come in its order.
std::vector<Group> distribute(const Query& query, Matches& matches, std::string_view by);

}  // namespace verbete
