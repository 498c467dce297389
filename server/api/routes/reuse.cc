#include "index/query/study/reuse.h"
#include "server/api/bodies.h"
#include "server/api/hits.h"
#include "server/api/routes.h"

namespace verbete {

Response answer_reuse(const Call& call) {
  const std::string text = body_text(call.request.body, call.request.content_type);
  const auto found = std::make_shared<const Reuse>(
      find_reuse(call.query, text, call.arguments.number("min_words")));
  if (found->words == 0)
    throw QueryError(
        "the body has no words; POST the text itself, as with curl --data-binary @essay.txt");

  std::vector<Column> columns{
      {"text_start"}, {"text_end"}, {"words"}, {"occurrences", Column::Setting::kHidden}};
  columns.insert(columns.end(), hit_columns(call.index()).begin(), hit_columns(call.index()).end());
  const auto fetch = [found, context = call.context()](const Query& query, Page page) {
    const Index& index = query.index;
    const auto source_of = [&index, context](const Borrowing& run) {
      return make_hit(index, index.span_of(run.source), context);
    };
    const std::vector<Borrowing> runs = page_of(found->borrowings, page);
    Listing listing =
        list_of(found->borrowings.size(), runs, [&index, source_of](const Borrowing& run) {
          Row row = hit_row(index, source_of(run));
          row.insert(row.begin(),
                     {std::uint64_t{run.bytes.begin}, std::uint64_t{run.bytes.end},
                      std::uint64_t{run.source.size()}, std::uint64_t{run.occurrences}});
          return row;
        });
    listing.write_summary = [found](JsonWriter& json) {
      json.field("words", found->words)
          .field("words_reused", found->words_reused)
          .field("total", found->borrowings.size());
    };
    listing.write_item = [runs, source_of](JsonWriter& json, std::size_t i) {
      json.open('{').field("start", runs[i].bytes.begin).field("end", runs[i].bytes.end);
      json.field("words", runs[i].source.size()).field("occurrences", runs[i].occurrences);
      write_hit(json.key("source"), source_of(runs[i]));
      json.close('}');
    };
    return listing;
  };
  return respond(call, {"passages", columns, fetch});
}

}  // namespace verbete
