
#include "server/api/hits.h"
#include "server/api/route.h"
#include "server/api/searching.h"

namespace verbete {
namespace {

Response answer_search(const Call& call) {
  return respond_with_hits(
      call, [&] { return read_matches(call); }, hint_for_query(call));
}

}  // namespace

Route search_route() {
  return {.path = "/v1/search",
          .summary = "Every match of a query in the query language",
          .parameters =
              takes::matches() +
              takes::text("sort", "`position`, `left`, `right`, `match` or a field.", "position") +
              takes::collation() + takes::matching() + takes::paging() + takes::sampling(),
          .reply = hits_shape(),
          .answer = answer_search};
}

}  // namespace verbete
