#pragma once

#include "index/query/study/forms.h"
#include "server/api/fields.h"

namespace verbete {

/// The `key`, the `word` as it is usually written, and the `count`, of a row that has a count and a
/// `form`. Unless `by_folding`, the form is a term.
template <class Item>
Fields<Item> word_fields(FormId Item::*form, bool by_folding) {
  const auto folding_of = [by_folding](const SearchContext& context) {
    return by_folding ? context.folding : Folding{};
  };
  return {{"key",
           [=](const Item& it, const SearchContext& context) {
             return Forms::key(context.index, folding_of(context), it.*form);
           }},
          {"word",
           [=](const Item& it, const SearchContext& context) {
             return Forms::word(context.index, folding_of(context), it.*form);
           }},
          {"count", &Item::count}};
}

}  // namespace verbete
