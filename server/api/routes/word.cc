#include "index/query/core/word.h"
#include "server/api/hits.h"
#include "server/api/route.h"

namespace verbete {
namespace {

Response answer_word(const Call& call) {
  return respond_with_hits(call, find_word(call.query, call.q()));
}

}  // namespace

Route word_route() {
  return {.path = "/v1/word",
          .summary = "Every occurrence of a word or phrase",
          .parameters = takes::required("q", "A word; several are a phrase.") + takes::matching() +
                        takes::paging(),
          .reply = R"({"query": "string", "total": "integer", "offset": "integer",
                       "limit": "integer", "hits": ["Hit"]})",
          .first_lane = Lane::kInline,
          .answer = answer_word};
}

}  // namespace verbete
