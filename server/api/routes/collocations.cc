#include "index/query/study/collocations.h"

#include "server/api/listing.h"
#include "server/api/route.h"
#include "server/api/searching.h"
#include "server/api/word_fields.h"

namespace verbete {
namespace {

const auto kCollocateFields =
    word_fields(&Collocate::form) + Fields<WordRow<Collocate>>{{"score", &Collocate::score}};

Response answer_collocations(const Call& call) {
  const auto window = static_cast<std::uint32_t>(call.arguments.number("window"));
  Collocations found = find_collocations(call.context, *read_matches(call),
                                         {window, call.arguments.number("min_count"), call.page()});
  const Summary summary{call.echo(), {"matches", found.matches}, {"total", found.words.total}};
  return respond(call, {"words", summary, hint_for_query(call)}, kCollocateFields,
                 std::move(found.words), word_rows(call.context.folding));
}

}  // namespace

Route collocations_route() {
  return {.path = "/v1/collocations",
          .summary = "The words that keep a query's company",
          .parameters =
              takes::matches() + takes::integer("window", "Words on each side.", "5", 1, 100) +
              takes::integer("min_count", "Leaves out rarer companions.", "1", 1, UINT32_MAX) +
              takes::matching() + takes::paging(),
          .reply = list_shape(R"("query": "string", "matches": "integer", "total": "integer")",
                              "words", kCollocateFields.shape()),
          .answer = answer_collocations};
}

}  // namespace verbete
