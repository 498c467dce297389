#include "index/query/core/prefix.h"

#include "server/api/hints.h"
#include "server/api/listing.h"
#include "server/api/route.h"
#include "server/api/searching.h"

namespace verbete {
namespace {

Response answer_prefix(const Call& call) {
  const bool alphabetical = call.arguments.text("sort") == "alpha";
  const auto collation = read_collation(call);
  PrefixResult found =
      alphabetical && collation
          ? find_collated_prefix(call.query, call.q(), *collation, call.page())
          : find_prefix(call.query, call.q(),
                        alphabetical ? PrefixOrder::kAlpha : PrefixOrder::kCount, call.page());
  Listing listing = list_of(
      "words", {{"key"}, {"word"}, {"count"}},
      Paged<CountedTerm>{found.total, std::move(found.page)},
      [&index = call.index()](CountedTerm word) { return term_row(index, word.term, word.count); });
  listing.hint = hint_for_words(call.q());
  listing.write_summary = [&](JsonWriter& json) {
    json.field("query", call.q())
        .field("total", found.total)
        .field("occurrences", found.occurrences);
  };
  return respond(call, std::move(listing));
}

}  // namespace

Route prefix_route() {
  return {.path = "/v1/prefix",
          .summary = "The keys that start with a prefix",
          .parameters = takes::text("q", "The prefix; empty for the whole vocabulary.") +
                        takes::choice("sort", "Commonest first, or by key.", "count alpha") +
                        takes::collation() + takes::scope() + takes::format() + takes::paging(),
          .reply = R"({"query": "string", "total": "integer", "occurrences": "integer",
                       "offset": "integer", "limit": "integer",
                       "words": [{"key": "string", "word": "string", "count": "integer"}]})",
          .first_lane = Lane::kInline,
          .answer = answer_prefix};
}

}  // namespace verbete
