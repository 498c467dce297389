#pragma once

#include "corpus/structure/stanzas.h"
#include "index/query/passages/excerpt.h"
#include "server/api/hits.h"

namespace verbete {

/// A result of a ranking as it is shown: an excerpt, and where it is.
struct Shown {
  Shown(const SearchContext& context, Excerpt shown);

  Excerpt excerpt;
  Span extent;  ///< What `start` and `end` say. By default, it is the excerpt.
  Hit place;    ///< Its page and its speaker are those of the excerpt's first match.
  /// The settings of its document's paragraphs. If they are given, verse keeps its line ends.
  std::span<const Setting> settings;
};

/// The fields of its place, and its `start` and `end`.
const Fields<Shown>& excerpt_place_fields();
/// What it says: `segments` in JSON, and `text` in tables.
const Fields<Shown>& excerpt_text_fields();

}  // namespace verbete
