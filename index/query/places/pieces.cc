#include "index/query/places/pieces.h"

namespace verbete {

std::vector<PlaceId> pieces_of(const Index& index, const Places& places, DocumentId document) {
  const PlaceId work = places.works[document];
  std::vector<PlaceId> pieces;
  std::uint32_t words = 0;
  for (PlaceId id = work + 1; id < places.all[work].end;) {
    const Place& place = places.all[id];
    const Section& section = index.documents[document].sections[place.section];
    // What stands inside a numbered division is no piece either.
    if (section.number > 0 || !section.label.empty()) {
      id = place.end;
      continue;
    }
    if (place.parent == work) words += places.passages.tokens_of(place.passages).size();
    pieces.push_back(id++);
  }
  if (pieces.size() < 2 || 2 * std::uint64_t{words} <= index.tokens_of(document).size()) return {};
  return pieces;
}

}  // namespace verbete
