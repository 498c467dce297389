// An answer that is a list of rows, in whichever format is asked for.

#pragma once

#include <functional>
#include <optional>

#include "server/api/call.h"
#include "server/api/fields.h"
#include "server/api/hints.h"

namespace verbete {

/// What CSV and text show unless the request names its `columns`. Names have spaces between them.
struct Layout {
  std::string columns = {};      ///< Empty for all of them.
  std::string not_in_text = {};  ///< Those that a terminal has no room for.
};

/// The columns of `available` that the call is to get: for each, its number there, and how it is
/// set. Throws QueryError for a name that is not there.
std::vector<std::pair<std::size_t, Column>> choose_columns(const Call& call,
                                                           const std::vector<Column>& available,
                                                           const Layout& layout);

/// Rows that are made one at a time. `next` owns what it uses, or takes it from the call's state,
/// because an export calls it long after the request is gone.
struct Table {
  std::vector<Column> columns;
  std::function<std::optional<Row>()> next;
};

/// A table of the items that `next_item` gives until it gives nothing.
template <class Item, class NextItem>
Table table_of(const Call& call, const Fields<Item>& fields, const Layout& layout,
               NextItem next_item) {
  std::vector<Column> available;
  for (const Field<Item>& field : fields) available.push_back(field.column);
  Table table;
  std::vector<std::size_t> numbers;
  for (const auto& [number, column] : choose_columns(call, available, layout)) {
    numbers.push_back(number);
    table.columns.push_back(column);
  }
  table.next = [=, &index = call.index()]() mutable -> std::optional<Row> {
    const std::optional<Item> item = next_item();
    if (!item) return std::nullopt;
    Row row;
    row.reserve(numbers.size());
    for (const std::size_t number : numbers)
      row.push_back(fields.begin()[number].cell(*item, index));
    return row;
  };
  return table;
}

/// All of `table` as CSV or text. For `limit=all`, or if `streams`, it is sent a piece at a time.
Response respond_with_table(const Call& call, Table table, bool streams = false);

/// The JSON fields that stand in front of a list.
using Summary = std::vector<std::pair<std::string_view, Cell>>;

/// What a reply says around its rows.
struct Listing {
  std::string_view name;  ///< The list's name in JSON.
  Summary summary = {};   ///< By default, it is the `total` of rows.
  Hint hint = {};
  Layout layout = {};
};

/// The two halves of respond() that do not depend on the kind of row.
Response respond_with_page(const Call& call, Table table, std::size_t size, std::uint64_t total);
Response respond_with_json(const Call& call, const Listing& listing, std::size_t size,
                           std::uint64_t total,
                           const std::function<void(JsonWriter&, std::size_t)>& write_row);

/// A table of `found`, each of which `to_item` makes an item when its turn comes.
template <class Item, class Found, class ToItem = std::identity>
Table table_of_list(const Call& call, const Fields<Item>& fields, const Layout& layout,
                    std::vector<Found> found, ToItem to_item = {}) {
  return table_of(call, fields, layout,
                  [=, list = std::make_shared<std::vector<Found>>(std::move(found)),
                   next = std::size_t{0}]() mutable {
                    return next < list->size() ? std::optional<Item>(to_item((*list)[next++]))
                                               : std::nullopt;
                  });
}

/// One page of a list, in the format that the call asks for.
template <class Item, class Found, class ToItem = std::identity>
Response respond(const Call& call, const Listing& listing, const Fields<Item>& fields,
                 Paged<Found> found, ToItem to_item = {}) {
  const std::size_t size = found.page.size();
  if (!call.wants_json())
    return respond_with_page(
        call, table_of_list(call, fields, listing.layout, std::move(found.page), to_item), size,
        found.total);
  return respond_with_json(call, listing, size, found.total, [&](JsonWriter& json, std::size_t i) {
    fields.write(json, to_item(found.page[i]), call.index());
  });
}

/// An answer of one row.
template <class Item>
Response respond_with_record(const Call& call, const Fields<Item>& fields, const Item& item,
                             const Layout& layout = {}) {
  if (!call.wants_json())
    return respond_with_table(call, table_of_list(call, fields, layout, std::vector{item}));
  JsonWriter json;
  write_hint(fields.write_members(json.open('{'), item, call.index()), call);
  return {.body = std::move(json.close('}')).finish()};
}

/// The shape of a reply: the members of its `summary`, its paging, and its list of `rows`.
std::string list_shape(std::string_view summary, std::string_view name, std::string_view rows,
                       bool is_always_paged = true);

}  // namespace verbete
