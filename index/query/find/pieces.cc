#include "index/query/find/pieces.h"

#include "corpus/structure/captions.h"

namespace verbete {
namespace {

bool is_piece(const Places& places, PlaceId id) {
  const Place& place = places.all[id];
  if (place.parent == Place::kNone) return true;
  const std::span<const TitleWordId> name = places.words_in(place.name);
  const bool is_lettered = name.size() == 2 && names_a_division(places.keys[name[0]]) &&
                           places.keys[name[1]].size() == 1;
  return place.label.empty() && !is_lettered && is_piece(places, place.parent);
}

}  // namespace

std::vector<PlaceId> find_pieces(const SearchContext& context, const Places& places) {
  context.budget.spend(places.all.size());
  std::vector<PlaceId> found;
  for (PlaceId work = 0, id = 0; work < places.all.size(); work = id) {
    const DocumentId document = places.all[work].document;
    std::vector<PlaceId> pieces;
    std::uint32_t paragraphs = 0;
    for (id = work + 1; id < places.all.size() && places.all[id].document == document; ++id) {
      if (!is_piece(places, id)) continue;
      pieces.push_back(id);
      if (places.all[id].parent == work) paragraphs += places.all[id].paragraphs.size();
    }
    if (pieces.size() > 1 && 2 * paragraphs > places.all[work].paragraphs.size() &&
        context.scope.holds_document(document))
      found.insert(found.end(), pieces.begin(), pieces.end());
  }
  return found;
}

}  // namespace verbete
