#include "corpus/base/ascii.h"
#include "index/query/find/finder.h"
#include "server/api/excerpts.h"
#include "server/api/result_text.h"
#include "server/api/route.h"

namespace verbete {
namespace {

struct ResultRow : Shown {
  std::string_view kind;
  std::vector<std::string_view> missing;
  std::vector<ResultRow> others;  ///< With `group=document`, the document's next best.
};

const auto kResultFields =
    Fields<ResultRow>{{"kind", &ResultRow::kind}} + excerpt_place_fields().of<ResultRow>() +
    excerpt_text_fields().of<ResultRow>() +
    Fields<ResultRow>{
        {Shape{R"("missing": ["string"])"}, [](JsonWriter& json, const ResultRow& it,
                                               const Index&) { json.list("missing", it.missing); }},
        Field<ResultRow>("missing", [](const ResultRow& it) {
          return join(it.missing, " ");
        }).only_in_tables()};
const auto kGroupedResultFields = kResultFields + Fields<ResultRow>{list_field<ResultRow>(
                                                      "others", kResultFields, &ResultRow::others)};
const Fields<Finder::Correction> kCorrectionFields{{"typed", &Finder::Correction::typed},
                                                   {"read", &Finder::Correction::read}};

ResultRow result_row(const SearchContext& context, const Places& places, Finder& finder,
                     const Result& result) {
  auto [excerpt, missing] = finder.show(result);
  ResultRow row{{context, std::move(excerpt)}, "passage", std::move(missing)};
  if (result.place == Place::kNone) return row;
  // A place shows its opening words, but it is where its heading is.
  const Place& place = places.all[result.place];
  const Document& document = context.index.documents[place.document];
  const Section* section =
      place.section == Place::kNone ? nullptr : &document.sections[place.section];
  row.kind = section ? "division" : "work";
  row.extent = {place.document, section ? section->start : 0,
                section ? section->end : static_cast<ByteOffset>(document.text.size())};
  row.place = make_hit(context, {place.document, row.extent.start, row.extent.start}, 0);
  row.place.section = section;
  return row;
}

Response answer_find(const Call& call) {
  const FindTables& tables = call.context.wait_for(call.library().find_tables);
  const auto finder = std::make_shared<Finder>(call.context, tables, call.q());
  const bool grouped = call.arguments.text("group") == "document";
  const Page page = call.page();
  Paged<Ranked<Result>> found = finder->rank(page, grouped);
  const bool has_more = found.total > page.offset + page.limit;
  const Fields<ResultRow>& fields = grouped ? kGroupedResultFields : kResultFields;
  const auto to_row = [finder, &tables, context = call.context](const Ranked<Result>& ranked) {
    ResultRow row = result_row(context, tables.places, *finder, ranked.best[0]);
    for (const Result& other : std::span(ranked.best).subspan(1))
      row.others.push_back(result_row(context, tables.places, *finder, other));
    return row;
  };

  if (call.wants_json()) {
    JsonWriter json(1024 * (found.page.size() + 1));
    json.open('{').field("query", call.q()).field("more", has_more).field("exact", finder->exact());
    json.field("exact_query", finder->exact_query()).field("operators", finder->has_operators());
    json.key("corrections").open('[');
    for (const Finder::Correction& each : finder->corrections())
      kCorrectionFields.write(json, each, call.index());
    write_hint(json.close(']').field("offset", page.offset).field("limit", page.limit), call);
    json.key("results").open('[');
    for (const Ranked<Result>& ranked : found.page)
      fields.write(json, to_row(ranked), call.index());
    return {.body = std::move(json.close(']').close('}')).finish()};
  }
  if (call.wants_csv() || call.wants_everything() || call.arguments.has("columns")) {
    const Layout layout{"kind document title path line start end text missing", "title start end"};
    return respond_with_table(call,
                              table_of_list(call, fields, layout, std::move(found.page), to_row));
  }
  std::string text;
  for (const auto& [typed, read] : finder->corrections())
    text += printable("Read " + typed + " as " + read + ".") + '\n';
  for (std::size_t i = 0; i < found.page.size(); ++i) {
    const ResultRow row = to_row(found.page[i]);
    text += (text.empty() ? "" : "\n") +
            result_as_text(page.offset + i + 1, row.kind, row, row.missing);
  }
  if (found.page.empty()) text += "Nothing was found.\n";
  if (has_more)
    text += "\nThere is more from offset=" + std::to_string(page.offset + page.limit) + ".\n";
  return {.content_type = "text/plain; charset=utf-8", .body = std::move(text)};
}

}  // namespace

Route find_route() {
  return {.path = "/v1/find",
          .summary = "The places that a visitor most likely means, whatever is typed",
          .parameters =
              takes::text("q", "A title, a chapter, a line as it is remembered, a question.") +
              takes::choice("group", "`document` gives each document's best.", "none document") +
              takes::scope() + takes::format() + takes::paging("10"),
          .reply = list_shape(
              R"("query": "string", "more": "boolean", "exact": "integer", "exact_query": "string",
                                 "operators": "boolean", "corrections": [)" +
                  kCorrectionFields.shape() + ']',
              "results", kGroupedResultFields.shape(kResultFields.size())),
          .answer = answer_find};
}

}  // namespace verbete
