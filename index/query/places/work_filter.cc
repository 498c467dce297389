#include "index/query/places/work_filter.h"

#include <algorithm>

#include "index/text/slip.h"
#include "index/text/words.h"

namespace verbete {
namespace {

/// Clears each of `passing` that `word` does not fit.
void narrow_by_word(const Places& places, const std::string& word, bool forgives,
                    std::vector<bool>& passing) {
  const IdRange begun = places.trie.terms(word);
  const auto is_named = [&](PlaceId id) {
    return std::ranges::any_of(places.title_of(places.all[id]), [&](NameWord its) {
      return begun.contains(its.key) || (forgives && is_slip_for(word, places.keys[its.key]));
    });
  };
  std::vector<bool> fitting_works(places.works.size());
  for (PlaceId id = places.first_shelf(); id < places.all.size(); ++id) {
    for (const IdRange works : is_named(id) ? Ranges(places.shelf(id).value->documents) : Ranges())
      std::fill_n(fitting_works.begin() + works.begin, works.size(), true);
  }
  for (PlaceId id = 0; id < passing.size(); ++id) {
    const Place& place = places.all[id];
    if (place.is_work() && is_named(id)) fitting_works[place.document] = true;
    passing[id] = passing[id] && (fitting_works[place.document] || is_named(id));
  }
}

}  // namespace

std::vector<bool> filter_places(const SearchContext& context, const Places& places,
                                std::string_view text) {
  std::vector<bool> passing;
  for (const bool forgives : {false, true}) {
    passing.assign(places.first_shelf(), true);
    for (const std::string_view word : split_words(text)) {
      context.budget.spend(kSeekSteps * places.words.size());
      narrow_by_word(places, fold(word), forgives, passing);
      if (std::ranges::count(passing, true) == 0) break;
    }
    if (std::ranges::count(passing, true) > 0) break;
  }
  return passing;
}

}  // namespace verbete
