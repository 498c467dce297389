#pragma once

#include <vector>

#include "index/query/core/context.h"
#include "index/query/find/places.h"

namespace verbete {

/// The stories and poems of the collections in scope, in reading order. A piece is a division with
/// a name and no number, under none that has one. A collection is mostly pieces, and has several.
std::vector<PlaceId> find_pieces(const SearchContext& context, const Places& places);

}  // namespace verbete
