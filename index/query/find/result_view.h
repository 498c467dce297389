// What a result of /v1/find shows of the text.

#pragma once

#include "index/query/find/excerpt.h"
#include "index/query/find/reader.h"

namespace verbete {

/// The stretch of a paragraph's `words` that has most of the query. Its telling words are marked,
/// and its little ones only where they make a pair with one that is.
Excerpt marked_excerpt(const Index& index, const Clues& clues, IdRange words,
                       std::span<const Occurrence> found);

/// How the text of a work or a division begins, past its headings and its title page.
Excerpt opening_words(const Index& index, const FindTables& tables, const Place& place);

}  // namespace verbete
