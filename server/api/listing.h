#pragma once

#include <functional>
#include <optional>

#include "server/api/call.h"
#include "server/api/hints.h"
#include "server/api/json_writer.h"
#include "server/api/table.h"

namespace verbete {

/// One page of an answer that is a list, ready to be written in any format.
struct Listing {
  std::string_view name;  ///< Of the list, in JSON.
  std::vector<Column> columns;
  std::uint64_t total = 0;  ///< Of rows on all pages.
  std::size_t size = 0;     ///< Of rows on this one.
  /// It owns what it uses, or takes it from the call's inquiry: an export calls it long after the
  /// request is gone.
  std::function<Row(std::size_t)> row = nullptr;
  /// The JSON fields in front of the list. By default, `total`.
  std::function<void(JsonWriter&)> write_summary = nullptr;
  /// By default, an object of the row's cells.
  std::function<void(JsonWriter&, std::size_t)> write_item = nullptr;
  Hint hint = {};
};

/// A listing of `found`, which it keeps.
template <class Item, class ToRow>
Listing list_of(std::string_view name, std::vector<Column> columns, Paged<Item> found,
                ToRow to_row) {
  const std::size_t size = found.page.size();
  return {name, std::move(columns), found.total, size,
          [items = std::move(found.page), to_row](std::size_t i) { return to_row(items[i]); }};
}

/// In the format asked for; for `limit=all`, as a stream.
Response respond(const Call& call, Listing listing);
/// An answer of one row.
Response respond_with_record(const Call& call, const std::vector<Column>& columns, const Row& row);
/// `rows` as CSV or aligned text, whichever the call asks for.
Response respond_with_table(const Call& call, const std::vector<Column>& columns,
                            std::vector<Row> rows);
/// Streams what `next_row` gives, a piece at a time, until it gives nothing.
Response export_rows(const Call& call, const std::vector<Column>& columns,
                     std::function<std::optional<Row>()> next_row);

/// The cells as the fields of the object being written, or of one of their own.
void write_cells(JsonWriter& json, const std::vector<Column>& columns, const Row& row);
void write_row(JsonWriter& json, const std::vector<Column>& columns, const Row& row);

/// `key`, `word`, `count`.
Row term_row(const Index& index, TermId term, std::uint64_t count);

}  // namespace verbete
