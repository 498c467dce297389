#include "index/query/language/suggest.h"

#include "server/api/listing.h"
#include "server/api/route.h"

namespace verbete {
namespace {

Response answer_suggest(const Call& call) {
  const auto to_row = [&index = call.index()](NearKey near) {
    Row row = term_row(index, near.term, near.count);
    row.emplace_back(std::uint64_t{near.distance});
    return row;
  };
  return respond(
      call,
      list_of("words", {{"key"}, {"word"}, {"count"}, {"distance"}},
              suggest(call.query, call.q(), call.page(), call.arguments.flag("swaps")), to_row));
}

}  // namespace

Route suggest_route() {
  return {.path = "/v1/suggest",
          .summary = "Keys within two edits of a word",
          .parameters = takes::required("q", "A word.") +
                        takes::flag("swaps", "Two neighbours swapped are one edit.") +
                        takes::matching() + takes::paging(),
          .reply = R"({"total": "integer", "offset": "integer", "limit": "integer",
                       "words": [{"key": "string", "word": "string", "count": "integer",
                                  "distance": "integer"}]})",
          .answer = answer_suggest};
}

}  // namespace verbete
