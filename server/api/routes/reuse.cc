#include "index/query/study/reuse.h"

#include "index/query/core/page_collector.h"
#include "server/api/bodies.h"
#include "server/api/hits.h"
#include "server/api/route.h"

namespace verbete {
namespace {

Response answer_reuse(const Call& call) {
  const std::string text = body_text(call.request.body, call.request.content_type);
  Reuse found = find_reuse(call.query, text, call.arguments.number("min_words"));
  if (found.words == 0)
    throw QueryError(
        "the body has no words; POST the text itself, as with curl --data-binary @essay.txt");

  const Index& index = call.index();
  const HitTable table(call);
  std::vector<Column> columns{
      {"text_start"}, {"text_end"}, {"words"}, {"occurrences", Column::Setting::kHidden}};
  std::ranges::copy(table.columns(), std::back_inserter(columns));
  const Paged<Borrowing> runs = page_of(std::move(found.borrowings), call.page());
  Listing listing = list_of("passages", columns, runs, [&index, table](const Borrowing& run) {
    Row row = table.row(index.span_of(run.source));
    row.insert(row.begin(), {std::uint64_t{run.bytes.begin}, std::uint64_t{run.bytes.end},
                             std::uint64_t{run.source.size()}, std::uint64_t{run.occurrences}});
    return row;
  });
  listing.write_summary = [&](JsonWriter& json) {
    json.field("words", found.words)
        .field("words_reused", found.words_reused)
        .field("total", runs.total);
  };
  listing.write_item = [&](JsonWriter& json, std::size_t i) {
    const Borrowing& run = runs.page[i];
    json.open('{').field("start", run.bytes.begin).field("end", run.bytes.end);
    json.field("words", run.source.size()).field("occurrences", run.occurrences);
    write_hit(json.key("source"), make_hit(index, index.span_of(run.source), call.context()));
    json.close('}');
  };
  return respond(call, std::move(listing));
}

}  // namespace

Route reuse_route() {
  return {.path = "/v1/reuse",
          .methods = "POST",
          .summary = "The passages of a text that come from the corpus",
          .parameters = takes::integer("min_words", "The shortest run that counts.", "8", 1, 1000) +
                        takes::matching() + takes::paging(),
          .takes_text_body = true,
          .reply = R"({"words": "integer", "words_reused": "integer", "total": "integer",
                       "offset": "integer", "limit": "integer",
                       "passages": [{"start": "integer", "end": "integer", "words": "integer",
                                     "occurrences": "integer", "source": "Hit"}]})",
          .answer = answer_reuse};
}

}  // namespace verbete
