#pragma once

#include "index/query/core/hit.h"
#include "server/api/listing.h"

namespace verbete {

/// `document`, `title`, `url` if there is one, `section`, `line`.
void write_place(JsonWriter& json, const Hit& hit);
void write_hit(JsonWriter& json, const Hit& hit);

/// With `url` only if some document has one.
const std::vector<Column>& hit_columns(const Index& index);
Row hit_row(const Index& index, const Hit& hit);

/// `key`, `word`, `count`.
Row term_row(const Index& index, TermId term, std::uint64_t count);

/// A question whose answer is a list of hits. Its functions own what they use.
struct HitSource {
  std::function<Matches(const Query&, Page)> find;
  std::function<void(JsonWriter&)> write_more = nullptr;  ///< Other fields of the summary.
  bool in_corpus_order = true;  ///< So it can be exported a slice at a time.
};

Response respond_with_hits(const Call& call, const HitSource& source);

}  // namespace verbete
