#pragma once

#include "index/query/places/places.h"

namespace verbete {

/// The stories or poems of a collection: its divisions that have names and no numbers, if they make
/// up most of it. Any other work has none.
std::vector<PlaceId> pieces_of(const Index& index, const Places& places, DocumentId document);

}  // namespace verbete
