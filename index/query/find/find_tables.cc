#include "index/query/find/find_tables.h"

#include <algorithm>

#include "corpus/base/numerals.h"
#include "index/query/find/weights.h"

namespace verbete {
namespace {

/// A short word, such as `to` or `fire`, is too often a number in some other language.
constexpr std::size_t kShortestForeignNumber = 5;

}  // namespace

FindTables::FindTables(const Index& index, const WordClasses& classes, const Places& tree,
                       std::string_view synonym_table)
    : places(tree),
      paragraphs(index.tables->paragraphs.build(index)),
      is_in_most_works(index.vocabulary.keys.size()),
      forms(index, classes),
      synonyms(synonym_table, forms.languages()),
      slips(index, tree),
      rarity_(weights::kPassages, paragraphs.size(), index.tokens.size()) {
  for (TermId term = 0; term < is_in_most_works.size(); ++term) {
    std::span<const TokenId> rest = index.postings.of(term);
    std::size_t works = 0;
    for (; 2 * (works + rest.size()) > index.documents.size() && !rest.empty(); ++works)
      rest = rest.subspan(Scope::clip(rest, index.tokens_of(index.document_of(rest[0]))).size());
    is_in_most_works[term] = 2 * works > index.documents.size();
  }
  name_keys.reserve(places.keys.size());
  for (NameKeyId id = 0; id < places.keys.size(); ++id) {
    const std::string key(places.keys[id]);
    const std::optional<TermId> term = index.trie.find(key);
    name_keys.push_back(
        {term, std::max(weights::kLeastInAName, weight_of(term ? paragraphs.holding[*term] : 0)),
         static_cast<std::uint32_t>(key.size() >= kShortestForeignNumber
                                        ? spelled_value(key)
                                        : synonyms.find(' ' + key).number)});
    for (const std::uint32_t stem : forms.stems_of(index, key))
      name_keys_by_stem.emplace_back(stem, id);
  }
  for (PlaceId id = 0; id < places.all.size(); ++id) {
    const Place& place = places.all[id];
    if (place.section != Place::kNone) {
      const Section& section = index.documents[place.document].sections[place.section];
      if (section.number > 0) divisions_by_number.emplace_back(section.number, id);
      if (!section.label.empty()) labels.insert(section.label);
    }
    // A place is not filed under its little words, nor under numbers, which alone never name it.
    // But a word that is common only in that place, as `Hamlet` is, is not little.
    const auto weight = [&](NameWord word) {
      return word.number > 0 && word.number < 1000 ? 0 : name_keys[word.key].weight;
    };
    const std::span<const NameWord> name = places.name_of(place);
    for (std::size_t i = 0; i < name.size(); ++i) {
      const auto rivals = i < place.main_size ? name.first(place.main_size) : name;
      const float rarest = weight(std::ranges::max(rivals, {}, weight));
      if (weight(name[i]) >= std::min(rarest / 3, weight_of(place.passages.size())))
        name_keys[name[i].key].places.push_back(id);
      if (name[i].joined != NameWord::kNone) name_keys[name[i].joined].places.push_back(id);
    }
  }
  std::ranges::sort(name_keys_by_stem);
  std::ranges::sort(divisions_by_number);
}

}  // namespace verbete
