#include "index/query/passages/quotation.h"

#include "server/api/hits.h"
#include "server/api/route.h"

namespace verbete {
namespace {

struct QuotedHit : Hit {
  std::uint32_t edits;
};

Fields<QuotedHit> quoted_fields(const Fields<Hit>& of_hits) {
  return of_hits.of<QuotedHit>() + Fields<QuotedHit>{{"edits", &QuotedHit::edits}};
}

const auto kQuotedFields = quoted_fields(hit_fields());

Response answer_quotation(const Call& call) {
  Paged<Quoted> found = find_quotation(call.context, call.q(), call.page());
  const Summary summary{call.echo(), {"total", found.total}};
  return respond(call, {"hits", summary, {}, hit_layout(call, "edits ")},
                 call.wants_json() ? kQuotedFields : quoted_fields(hit_fields(call)),
                 std::move(found), [&index = call.index(), hit_at = hit_maker(call)](Quoted place) {
                   return QuotedHit{hit_at(index.span_of(place.words)), place.edits};
                 });
}

}  // namespace

Route quotation_route() {
  return {.path = "/v1/quotation",
          .summary = "The places nearest to a half-remembered quotation",
          .parameters = takes::required("q", "The quotation, as it is remembered.") +
                        takes::matching() + takes::paging(),
          .reply =
              list_shape(R"("query": "string", "total": "integer")", "hits", kQuotedFields.shape()),
          .answer = answer_quotation};
}

}  // namespace verbete
