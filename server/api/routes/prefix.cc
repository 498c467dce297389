#include "index/query/core/prefix.h"

#include "server/api/hints.h"
#include "server/api/listing.h"
#include "server/api/route.h"
#include "server/api/searching.h"
#include "server/api/word_fields.h"

namespace verbete {
namespace {

const auto kPrefixFields = word_fields(&CountedTerm::term);

Response answer_prefix(const Call& call) {
  const bool alphabetical = call.arguments.text("sort") == "alpha";
  const auto collation = read_collation(call);
  PrefixResult found =
      alphabetical && collation
          ? find_collated_prefix(call.context, call.q(), *collation, call.page())
          : find_prefix(call.context, call.q(),
                        alphabetical ? PrefixOrder::kAlpha : PrefixOrder::kCount, call.page());
  const Summary summary{call.echo(), {"total", found.total}, {"occurrences", found.occurrences}};
  return respond(call, {"words", summary, hint_for_words(call.q())}, kPrefixFields,
                 Paged<CountedTerm>{found.total, std::move(found.page)}, word_rows({}));
}

}  // namespace

Route prefix_route() {
  return {.path = "/v1/prefix",
          .summary = "The keys that start with a prefix",
          .parameters = takes::text("q", "The prefix; empty for the whole vocabulary.") +
                        takes::choice("sort", "Commonest first, or by key.", "count alpha") +
                        takes::collation() + takes::scope() + takes::format() + takes::paging(),
          .reply = list_shape(R"("query": "string", "total": "integer", "occurrences": "integer")",
                              "words", kPrefixFields.shape()),
          .first_lane = Lane::kInline,
          .answer = answer_prefix};
}

}  // namespace verbete
