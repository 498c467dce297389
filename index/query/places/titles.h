#pragma once

#include "index/query/core/context.h"
#include "index/query/places/places.h"

namespace verbete {

/// The works in scope, and then their divisions, whose titles hold every word of `text`, the last
/// perhaps only begun.
Paged<PlaceId> find_titles(const SearchContext& context, const Places& places,
                           std::string_view text, Page page);

}  // namespace verbete
