#include "index/query/study/hit_order.h"
#include "server/api/hits.h"
#include "server/api/searching.h"

namespace verbete {
namespace {

Response answer_search(const Call& call) {
  return respond_with_hits(
      call, sort_matches(call.query, read_matches(call), call.arguments.text("sort"), call.page()));
}

}  // namespace

Route search_route() {
  return {.path = "/v1/search",
          .summary = "Every match of a query in the query language",
          .parameters =
              takes::query() +
              takes::text("sort", "`position`, `left`, `right`, `match` or a field.", "position") +
              takes::matching() + takes::paging(),
          .reply = R"({"query": "string", "total": "integer", "offset": "integer",
                       "limit": "integer", "hits": ["Hit"]})",
          .answer = answer_search};
}

}  // namespace verbete
