#include "index/query/core/word.h"

#include "server/api/hints.h"
#include "server/api/route.h"
#include "server/api/sampling.h"

namespace verbete {
namespace {

Response answer_word(const Call& call) {
  Drawn hits = draw_hits(call, [&] { return find_word(call.context, call.q()); });
  return respond_with_hits(
      call, std::move(hits.matches), hint_for_words(call.q()),
      [&](JsonWriter& json) { hits.write_size(json); }, hits.total);
}

}  // namespace

Route word_route() {
  return {.path = "/v1/word",
          .summary = "Every occurrence of a word or phrase",
          .parameters = takes::required("q", "A word; several are a phrase.") + takes::matching() +
                        takes::paging() + takes::sampling(),
          .reply = list_shape(R"("query": "string", "total": "integer", "sampled?": "integer")",
                              "hits", R"("Hit")"),
          .shapes = R"("Hit": )" + hit_fields().shape(),
          .first_lane = Lane::kInline,
          .answer = answer_word};
}

}  // namespace verbete
