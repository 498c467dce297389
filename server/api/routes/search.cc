#include "index/query/study/hit_order.h"
#include "server/api/hints.h"
#include "server/api/route.h"
#include "server/api/sampling.h"
#include "server/api/searching.h"

namespace verbete {
namespace {

Response answer_search(const Call& call) {
  Drawn hits = draw_hits(call, [&] { return read_matches(call); });
  MatchesPtr sorted =
      sort_matches(call.context, std::move(hits.matches), call.arguments.text("sort"), call.page(),
                   read_collation(call).get());
  return respond_with_hits(
      call, std::move(sorted), hint_for_query(call),
      [&](JsonWriter& json) { hits.write_size(json); }, hits.total);
}

}  // namespace

Route search_route() {
  return {.path = "/v1/search",
          .summary = "Every match of a query in the query language",
          .parameters =
              takes::query() +
              takes::text("sort", "`position`, `left`, `right`, `match` or a field.", "position") +
              takes::collation() + takes::matching() + takes::paging() + takes::sampling(),
          .reply = list_shape(R"("query": "string", "total": "integer", "sampled?": "integer")",
                              "hits", R"("Hit")"),
          .answer = answer_search};
}

}  // namespace verbete
