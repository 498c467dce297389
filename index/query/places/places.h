// The tree of everything that a visitor can name: shelves, works and divisions.

#pragma once

#include <span>
#include <vector>

#include "index/query/places/passage_table.h"

namespace verbete {

using PlaceId = std::uint32_t;    ///< Works and their divisions in reading order, and then shelves.
using NameKeyId = std::uint32_t;  ///< A key of some name, in key order.

/// One word of a title or of a field's value.
struct NameWord {
  static constexpr NameKeyId kNone = UINT32_MAX;

  NameKeyId key;
  NameKeyId joined = kNone;  ///< The key of all of `keeper's` or `S.O.S.`, of which it is a part.
  std::uint32_t number = 0;  ///< Its value, if it is in digits or a Roman numeral.
};

struct Place {
  static constexpr std::uint32_t kNone = UINT32_MAX;

  DocumentId document = kNone;    ///< A shelf has none.
  std::uint32_t section = kNone;  ///< A work has none.
  PlaceId parent = kNone;
  PlaceId end = 0;  ///< The places inside it are those after it, up to this one.
  IdRange passages;
  PassageId opening = 0;         ///< The one that its text begins with, or their end.
  IdRange words;                 ///< Its whole title, in Places::words.
  std::uint16_t label_size = 0;  ///< Its label and number come first, and then its name.
  std::uint16_t main_size = 0;   ///< The words of its name that stand before any subtitle.

  bool is_work() const { return document != kNone && section == kNone; }
};

/// The works that share a value of a field, or a folder.
struct WorkShelf {
  std::string_view field;
  const FieldValue* value;
};

/// A text that sorts as a reader expects titles to: `Sonnet 2` before `Sonnet 10`.
std::string sort_key_of(std::string_view title);

struct Places {
  explicit Places(const Index& index);

  std::span<const NameWord> title_of(const Place& place) const {
    return std::span(words).subspan(place.words.begin, place.words.size());
  }
  std::span<const NameWord> name_of(const Place& place) const {
    return title_of(place).subspan(place.label_size);
  }

  PlaceId first_shelf() const { return static_cast<PlaceId>(all.size() - shelves.size()); }
  const WorkShelf& shelf(PlaceId id) const { return shelves[id - first_shelf()]; }

  PassageTable passages;
  std::vector<Place> all;
  std::vector<WorkShelf> shelves;
  std::vector<PlaceId> works;  ///< By document.
  /// Where each document stands when works are listed: by year, as its table has it, and by title.
  std::vector<std::uint32_t> list_order;

  // Names have a vocabulary of their own, since a catalog's may have words that no text has.
  std::vector<NameWord> words;
  StringList keys;
  Trie trie;
};

}  // namespace verbete
