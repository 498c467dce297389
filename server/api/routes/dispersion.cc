#include "index/query/study/dispersion.h"

#include "server/api/listing.h"
#include "server/api/route.h"
#include "server/api/searching.h"

namespace verbete {
namespace {

const Fields<Spread> kSpreadFields{
    {"document",
     [](const Spread& it, const Index& index) { return index.documents[it.document].id; }},
    {"title",
     [](const Spread& it, const Index& index) { return index.documents[it.document].title; }},
    {"count", &Spread::count},
    {"words",
     [](const Spread& it, const Index& index) { return index.tokens_of(it.document).size(); }},
    {Shape{R"("bins": ["integer"])"},
     [](JsonWriter& json, const Spread& it, const Index&) { json.list("bins", it.bins); }}};

/// The outermost divisions of a work that has matches, each with the number of words before it,
/// and how far the matches of each bin reach.
const Fields<Spread> kLandmarkFields{
    {Shape{
         R"("divisions?": [{"title": "string", "word": "integer"}], "reaches?": [{"first": "integer", "last": "integer"}])"},
     [](JsonWriter& json, const Spread& it, const Index& index) {
       if (it.count == 0) return;

       json.key("divisions").open('[');
       for (const Section& section : index.documents[it.document].sections) {
         const TokenId word =
             index.token_from(it.document, section.start) - index.tokens_of(it.document).begin;
         if (section.level == 1)
           json.open('{').field("title", section.title).field("word", word).close('}');
       }
       json.close(']').key("reaches").open('[');
       for (const auto& [first, last] : it.reaches)
         json.open('{').field("first", first).field("last", last).close('}');
       json.close(']');
     }}};

Response answer_dispersion(const Call& call) {
  const auto bins = static_cast<std::uint32_t>(call.arguments.number("bins"));
  Dispersion found = find_dispersion(call.context, *read_matches(call), bins, call.page());
  std::vector<Field<Spread>> more;
  if (call.arguments.flag("landmarks")) more.push_back(*kLandmarkFields.begin());
  for (std::uint32_t bin = 0; bin < bins && !call.wants_json(); ++bin)
    more.emplace_back("bin_" + std::to_string(bin + 1),
                      [bin](const Spread& it) { return it.bins[bin]; });
  const Summary summary{call.echo(),
                        {"total", found.matches},
                        {"dp", Value<std::optional<double>>::cell(found.deviation)}};
  return respond(call, {"documents", summary, hint_for_query(call), {"", "title"}},
                 kSpreadFields + more, std::move(found.documents));
}

}  // namespace

Route dispersion_route() {
  return {.path = "/v1/dispersion",
          .summary = "Where in each work a query's matches lie",
          .parameters = takes::matches() +
                        takes::integer("bins", "Equal parts of each work.", "10", 1, 1000) +
                        takes::flag("landmarks", "Adds where the outermost divisions begin.") +
                        takes::counting() +
                        takes::paging("", "Documents in the reply; all by default."),
          .reply = list_shape(R"("query": "string", "total": "integer", "dp": "number?")",
                              "documents", (kSpreadFields + kLandmarkFields).shape(), false),
          .answer = answer_dispersion};
}

}  // namespace verbete
