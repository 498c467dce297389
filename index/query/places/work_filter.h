#pragma once

#include "index/query/core/context.h"
#include "index/query/places/places.h"

namespace verbete {

/// For each work and division, whether every word of `text` begins a word of its title, of its
/// work's, or of a shelf that the work is on. If that leaves none, a slip in each word is forgiven.
std::vector<bool> filter_places(const SearchContext& context, const Places& places,
                                std::string_view text);

}  // namespace verbete
