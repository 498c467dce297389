#include "index/query/study/dispersion.h"

#include "server/api/hints.h"
#include "server/api/listing.h"
#include "server/api/route.h"
#include "server/api/searching.h"

namespace verbete {
namespace {

/// The outermost divisions, each with the number of words before it.
void write_landmarks(JsonWriter& json, const Index& index, const Spread& spread) {
  const DocumentId id = spread.document;
  const IdRange words = index.tokens_of(id);
  json.key("divisions").open('[');
  for (const Section& section : index.documents[id].sections) {
    if (section.level != 1) continue;
    json.open('{')
        .field("title", section.title)
        .field("word", index.token_from(id, section.start) - words.begin)
        .close('}');
  }
  json.close(']');
}

Response answer_dispersion(const Call& call) {
  const Index& index = call.index();
  const auto bins = static_cast<std::uint32_t>(call.arguments.number("bins"));
  const auto found = std::make_shared<Dispersion>(
      find_dispersion(call.query, *read_matches(call), bins, call.page()));
  const std::vector<Spread>& spreads = found->documents.page;
  Listing listing{"documents",
                  {{"document"}, {"title", Column::Setting::kHidden}, {"count"}, {"words"}},
                  found->documents.total,
                  spreads.size()};
  const std::vector<Column> described = listing.columns;
  const auto describe = [&index](const Spread& spread) {
    const Document& document = index.documents[spread.document];
    return Row{document.id, document.title, spread.count,
               std::uint64_t{index.tokens_of(spread.document).size()}};
  };
  for (std::uint32_t bin = 1; bin <= bins; ++bin)
    listing.columns.push_back({"bin_" + std::to_string(bin)});
  listing.row = [found, describe](std::size_t i) {
    Row row = describe(found->documents.page[i]);
    for (const std::uint64_t count : found->documents.page[i].bins) row.emplace_back(count);
    return row;
  };
  listing.hint = hint_for_query(call);
  listing.write_summary = [&](JsonWriter& json) {
    json.field("query", call.q()).field("total", found->matches);
    found->deviation ? json.field("dp", *found->deviation) : json.field("dp", nullptr);
  };
  listing.write_item = [&](JsonWriter& json, std::size_t i) {
    write_cells(json.open('{'), described, describe(spreads[i]));
    json.key("bins").open('[');
    for (const std::uint32_t count : spreads[i].bins) json.value(count);
    json.close(']');
    if (call.arguments.flag("landmarks") && spreads[i].count > 0)
      write_landmarks(json, index, spreads[i]);
    json.close('}');
  };
  return respond(call, std::move(listing));
}

}  // namespace

Route dispersion_route() {
  return {
      .path = "/v1/dispersion",
      .summary = "Where in each work a query's matches lie",
      .parameters =
          takes::query() + takes::integer("bins", "Equal parts of each work.", "10", 1, 1000) +
          takes::flag("landmarks", "Adds where the outermost divisions begin.") +
          takes::counting() + takes::paging("", "Documents in the reply; all by default."),
      .reply =
          R"({"query": "string", "total": "integer", "dp": "number?", "offset?": "integer", "limit?": "integer",
                       "documents": [{"document": "string", "title": "string", "count": "integer", "words": "integer",
                                      "bins": ["integer"],
                                      "divisions?": [{"title": "string", "word": "integer"}]}]})",
      .answer = answer_dispersion};
}

}  // namespace verbete
