#include "index/query/study/quotation.h"

#include "server/api/hits.h"
#include "server/api/route.h"

namespace verbete {
namespace {

Response answer_quotation(const Call& call) {
  const Index& index = call.index();
  const HitTable table(call);
  std::vector<Column> columns = table.columns();
  columns.insert(columns.begin(), {"edits"});
  const Paged<Quoted> found = find_quotation(call.query, call.q(), call.page());
  Listing listing = list_of("hits", columns, found, [&index, table](Quoted place) {
    Row row = table.row(index.span_of(place.words));
    row.insert(row.begin(), std::uint64_t{place.edits});
    return row;
  });
  listing.write_summary = [&](JsonWriter& json) {
    json.field("query", call.q()).field("total", found.total);
  };
  listing.write_item = [&](JsonWriter& json, std::size_t i) {
    write_hit(json, make_hit(index, index.span_of(found.page[i].words), call.context()),
              found.page[i].edits);
  };
  return respond(call, std::move(listing));
}

}  // namespace

Route quotation_route() {
  return {
      .path = "/v1/quotation",
      .summary = "The places nearest to a half-remembered quotation",
      .parameters = takes::required("q", "The quotation, as it is remembered.") +
                    takes::matching() + takes::paging(),
      .reply = R"({"query": "string", "total": "integer", "offset": "integer", "limit": "integer",
                       "hits": ["Hit"]})",
      .answer = answer_quotation};
}

}  // namespace verbete
