#include "index/query/core/word.h"

#include "server/api/hits.h"
#include "server/api/route.h"

namespace verbete {
namespace {

Response answer_word(const Call& call) {
  return respond_with_hits(
      call, [&] { return find_word(call.context, call.q()); }, hint_for_words(call.q()));
}

}  // namespace

Route word_route() {
  return {.path = "/v1/word",
          .summary = "Every occurrence of a word or phrase",
          .parameters = takes::required("q", "A word; several are a phrase.") + takes::matching() +
                        takes::paging() + takes::sampling(),
          .reply = hits_shape(),
          .shapes = R"("Hit": )" + hit_fields().shape(),
          .first_lane = Lane::kInline,
          .answer = answer_word};
}

}  // namespace verbete
