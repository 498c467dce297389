#pragma once

#include <functional>
#include <optional>

#include "index/query/core/hit.h"
#include "index/query/core/matches.h"
#include "server/api/listing.h"

namespace verbete {

/// `document`, `title`, `section`, `path`, `line`, and of `url`, `anchor`, `page`, `speaker` and
/// `verse` those that are known.
void write_place(JsonWriter& json, const Hit& hit);
/// `edits` is for a quotation.
void write_hit(JsonWriter& json, const Hit& hit, std::optional<std::uint32_t> edits = std::nullopt);

/// The titles from the outermost division down to `division`, which may be Section::kNone.
void write_path(JsonWriter& json, const Document& document, std::uint32_t division);
std::string path_text(const Document& document, std::uint32_t division);

/// Hits as the rows of a table. It has the optional columns only if the call names its `columns`.
class HitTable {
 public:
  explicit HitTable(const Call& call);

  std::vector<Column> columns() const;
  Row row(const Hit& hit) const;
  Row row(Span span) const { return row(make_hit(*index_, span, context_)); }

  /// The rows of a cursor from `offset` on, one at a time.
  std::function<std::optional<Row>()> rows(MatchesPtr matches, std::uint64_t offset) const;

 private:
  const Index* index_;
  std::uint32_t context_;
  bool is_wide_;
  bool has_url_;
  std::string link_base_;
};

/// The page of `matches` that the call asks for. `write_more` adds to the fields of a JSON reply,
/// and `total` is for a cursor that is only a part of the matches.
Response respond_with_hits(const Call& call, MatchesPtr matches, Hint hint,
                           const std::function<void(JsonWriter&)>& write_more = nullptr,
                           std::optional<std::uint64_t> total = std::nullopt);

}  // namespace verbete
