#pragma once

#include <optional>
#include <set>
#include <vector>

#include "index/query/find/slips.h"
#include "index/query/find/synonyms.h"
#include "index/query/find/word_forms.h"
#include "index/query/passages/bm25.h"
#include "index/query/places/places.h"

namespace verbete {

/// All that /v1/find needs besides the index.
struct FindTables {
  /// `classes` and `tree` outlive this. `synonym_table` is as Synonyms takes it.
  FindTables(const Index& index, const WordClasses& classes, const Places& tree,
             std::string_view synonym_table);

  /// The weight of a word that so many paragraphs hold. The rarer, the more.
  float weight_of(double holding) const { return static_cast<float>(rarity_.weight(holding)); }

  const Places& places;
  const ParagraphTable& paragraphs;
  std::vector<bool> is_in_most_works;  ///< By term.
  WordForms forms;
  Synonyms synonyms;
  Slips slips;

  /// What is known of one key of the names.
  struct NameKey {
    std::optional<TermId> term;  ///< The same key in the text, if it is there.
    float weight;
    std::uint32_t number = 0;     ///< Its value, if it spells a number out.
    std::vector<PlaceId> places;  ///< Those whose names it is a telling word of.
  };
  std::vector<NameKey> name_keys;
  std::set<std::string_view> labels;  ///< The words that stand beside the numbers of divisions.

  // These two are sorted, and so are looked up by their first members.
  std::vector<std::pair<std::uint32_t, NameKeyId>> name_keys_by_stem;
  std::vector<std::pair<std::uint32_t, PlaceId>> divisions_by_number;

 private:
  Bm25 rarity_;
};

}  // namespace verbete
