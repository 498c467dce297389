#pragma once

#include <string_view>
#include <vector>

#include "index/query/core/context.h"

namespace verbete {

inline constexpr int kMostEdits = 2;

struct NearKey {
  TermId term;
  std::uint32_t distance;
  std::uint64_t count = 0;
};

/// The keys at most `distance` edits of a character from `key`, in key order, without counts. With
/// `swaps`, two neighbours swapped are one edit. Only those that start with `prefix` are tried.
std::vector<NearKey> keys_within(const SearchContext& context, std::string_view key,
                                 std::uint32_t distance, bool swaps = false,
                                 std::string_view prefix = "");

}  // namespace verbete
