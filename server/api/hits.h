#pragma once

#include "index/query/core/hit.h"
#include "index/query/core/matches.h"
#include "server/api/listing.h"

namespace verbete {

/// `document`, `title`, `url` if there is one, `section`, `line`.
void write_place(JsonWriter& json, const Hit& hit);
void write_hit(JsonWriter& json, const Hit& hit);

/// With `url` only if some document has one.
const std::vector<Column>& hit_columns(const Index& index);
Row hit_row(const Index& index, const Hit& hit);

/// Reads a cursor's hits as the rows of an export, one at a time.
class HitRows {
 public:
  /// From `offset` on.
  HitRows(const Index& index, MatchesPtr matches, std::uint64_t offset, std::uint32_t context);

  std::optional<Row> operator()();

 private:
  const Index* index_;
  std::shared_ptr<Matches> matches_;
  std::uint32_t context_;
  std::vector<Match> batch_;
  std::size_t next_ = 0;
};

/// The page of `matches` that the call asks for. `write_more` adds to the fields of a JSON reply.
Response respond_with_hits(const Call& call, MatchesPtr matches,
                           const std::function<void(JsonWriter&)>& write_more = nullptr);

}  // namespace verbete
