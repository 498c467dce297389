#pragma once

#include <string_view>
#include <vector>

#include "index/query/core/query.h"

namespace verbete {

struct NearKey {
  TermId term;
  std::uint32_t distance;
  std::uint64_t count = 0;
};

/// The keys at most `distance` edits of a character from `key`, in key order, without counts. With
/// `swaps`, two neighbours swapped are one edit.
std::vector<NearKey> keys_within(const Query& query, std::string_view key, std::uint32_t distance,
                                 bool swaps = false);

/// The keys in scope within two edits of the word in `text`: nearest first, then commonest.
Paged<NearKey> suggest(const Query& query, std::string_view text, Page page, bool swaps = false);

}  // namespace verbete
