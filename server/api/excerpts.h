#pragma once

#include "corpus/structure/stanzas.h"
#include "index/query/passages/excerpt.h"
#include "server/api/hits.h"

namespace verbete {

/// A result of a ranking as it is shown: an excerpt, and where it is.
struct Shown {
  Shown(const SearchContext& context, Excerpt shown);

  /// Lets verse keep its line ends, and drops a line that is cut, unless it has a match.
  void keep_whole_lines(std::span<const Setting> of_paragraphs);

  Excerpt excerpt;
  Span extent;  ///< What `start` and `end` say. By default, it is the excerpt.
  Hit place;    ///< Its page and its speaker are those of the excerpt's first match.
  std::span<const Setting> settings;  ///< Those of its document's paragraphs, if lines are kept.
};

/// The fields of its place, and its `start` and `end`.
const Fields<Shown>& excerpt_place_fields();
/// What it says: `segments` in JSON, and `text` in tables.
const Fields<Shown>& excerpt_text_fields();

}  // namespace verbete
