#pragma once

#include "index/query/study/forms.h"
#include "server/api/fields.h"

namespace verbete {

/// An item about one word. In the default folding, its form is a term.
template <class Item>
struct WordRow : Item {
  Folding folding = {};
};

/// The word's `key`, the `word` as it is usually written, and its `count`.
template <class Item, class Row = WordRow<Item>>
Fields<Row> word_fields(FormId Item::*form) {
  return {{"key", [=](const Row& it,
                      const Index& index) { return Forms::key(index, it.folding, it.*form); }},
          {"word", [=](const Row& it,
                       const Index& index) { return Forms::word(index, it.folding, it.*form); }},
          {"count", &Item::count}};
}

/// Makes the rows of items that were found in `folding`.
inline auto word_rows(Folding folding) {
  return [folding]<class Item>(const Item& item) { return WordRow<Item>{item, folding}; };
}

}  // namespace verbete
