#pragma once

#include <optional>
#include <span>
#include <string>

#include "index/query/core/context.h"

namespace verbete {

struct LcpResult {
  std::optional<std::string> lcp;  ///< What the keys that start with the query share, if any do.
  std::uint64_t words = 0;         ///< How many do.
  std::string shared;              ///< The longest prefix that the query shares with any key.
  std::optional<std::string> longest_word;  ///< The longest key that is a prefix of the query.
};

/// Only the keys that occur in the scope count.
LcpResult find_lcp(const SearchContext& context, std::string_view text);

/// The longest common prefix of the keys of `words`, which are at least one.
std::string lcp_of_words(std::span<const std::string> words);

}  // namespace verbete
