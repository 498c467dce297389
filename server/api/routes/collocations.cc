#include "index/query/study/collocations.h"

#include "server/api/hints.h"
#include "server/api/listing.h"
#include "server/api/route.h"
#include "server/api/searching.h"

namespace verbete {
namespace {

Response answer_collocations(const Call& call) {
  const auto window = static_cast<std::uint32_t>(call.arguments.number("window"));
  Collocations found = find_collocations(call.query, *read_matches(call),
                                         {window, call.arguments.number("min_count"), call.page()});
  const auto to_row = [&index = call.index(), folding = call.query.folding](const Collocate& word) {
    return Row{Forms::key(index, folding, word.form), Forms::word(index, folding, word.form),
               word.count, word.score};
  };
  Listing listing =
      list_of("words", {{"key"}, {"word"}, {"count"}, {"score"}}, std::move(found.words), to_row);
  listing.hint = hint_for_query(call);
  listing.write_summary = [&, total = listing.total](JsonWriter& json) {
    json.field("query", call.q()).field("matches", found.matches).field("total", total);
  };
  return respond(call, std::move(listing));
}

}  // namespace

Route collocations_route() {
  return {.path = "/v1/collocations",
          .summary = "The words that keep a query's company",
          .parameters =
              takes::query() + takes::integer("window", "Words on each side.", "5", 1, 100) +
              takes::integer("min_count", "Leaves out rarer companions.", "1", 1, UINT32_MAX) +
              takes::matching() + takes::paging(),
          .reply = R"({"query": "string", "matches": "integer", "total": "integer",
                       "offset": "integer", "limit": "integer",
                       "words": [{"key": "string", "word": "string", "count": "integer",
                                  "score": "number"}]})",
          .answer = answer_collocations};
}

}  // namespace verbete
