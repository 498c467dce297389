#include "index/query/places/titles.h"

#include <algorithm>

#include "index/query/core/word.h"

namespace verbete {

Paged<PlaceId> find_titles(const SearchContext& context, const Places& places,
                           std::string_view text, Page page) {
  std::vector<IdRange> wanted;
  const std::vector<std::string_view> words = require_words(text);
  for (const std::string_view& word : words) {
    const std::optional<NameKeyId> key = places.trie.find(fold(word));
    wanted.push_back(&word == &words.back() ? places.trie.terms(fold(word))
                     : key                  ? IdRange{*key, *key + 1}
                                            : IdRange{});
  }
  Paged<PlaceId> found;
  for (const bool is_work : {true, false}) {
    for (PlaceId id = 0; id < places.first_shelf(); ++id) {
      const Place& place = places.all[id];
      const auto is_in_title = [&](IdRange keys) {
        context.budget.spend(place.words.size() + 1);
        return std::ranges::any_of(places.title_of(place),
                                   [&](NameWord word) { return keys.contains(word.key); });
      };
      if (place.is_work() == is_work && std::ranges::all_of(wanted, is_in_title) &&
          context.scope.holds_document(place.document) && page.holds(found.total++))
        context.budget.append(found.page, id);
    }
  }
  return found;
}

}  // namespace verbete
