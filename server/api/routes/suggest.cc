#include "index/query/passages/suggest.h"

#include "server/api/listing.h"
#include "server/api/route.h"
#include "server/api/word_fields.h"

namespace verbete {
namespace {

const auto kSuggestionFields =
    word_fields(&NearKey::term) + Fields<WordRow<NearKey>>{{"distance", &NearKey::distance}};

Response answer_suggest(const Call& call) {
  return respond(call, {"words"}, kSuggestionFields,
                 suggest(call.context, call.q(), call.page(), call.arguments.flag("swaps")),
                 word_rows({}));
}

}  // namespace

Route suggest_route() {
  return {.path = "/v1/suggest",
          .summary = "Keys within two edits of a word",
          .parameters = takes::required("q", "A word.") +
                        takes::flag("swaps", "Two neighbours swapped are one edit.") +
                        takes::matching() + takes::paging(),
          .reply = list_shape(R"("total": "integer")", "words", kSuggestionFields.shape()),
          .answer = answer_suggest};
}

}  // namespace verbete
