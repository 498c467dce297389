#include "corpus/base/ascii.h"
#include "corpus/base/letters.h"
#include "index/query/find/result_view.h"
#include "server/api/excerpts.h"
#include "server/api/result_text.h"
#include "server/api/route.h"
#include "server/pages/links.h"

namespace verbete {
namespace {

struct ResultRow : Shown {
  std::string_view kind;
  std::vector<std::string_view> missing;
  std::string link;
  std::vector<ResultRow> others;  ///< With `group=document`, the document's next best.
};

IfKnown field_of(const ResultRow& row, std::string_view name) {
  return {row.place.document->field(name).value_or("")};
}

/// The end of the text before the excerpt, by which a link can pick out the second of two equal
/// passages on the owner's page.
IfKnown words_before(const ResultRow& row) {
  constexpr std::size_t kMostBytes = 48;
  const Document& work = *row.place.document;
  if (!work.field("url")) return {};
  std::string_view text = trim_spaces(work.text.substr(0, row.excerpt.span.start));
  text.remove_prefix(character_start(text, text.size() - std::min(text.size(), kMostBytes)));
  return {text.substr(text.rfind('\n') + 1)};
}

const auto kResultFields =
    Fields<ResultRow>{{"kind", &ResultRow::kind}} + excerpt_place_fields().of<ResultRow>() +
    Fields<ResultRow>{{"author", [](const ResultRow& it) { return field_of(it, "author"); }},
                      {"year", [](const ResultRow& it) { return field_of(it, "year"); }},
                      {"link", [](const ResultRow& it) { return std::string_view(it.link); }}} +
    excerpt_text_fields().of<ResultRow>() +
    Fields<ResultRow>{
        Field<ResultRow>("before", words_before).only_in_json(),
        {Shape{R"("missing": ["string"])"}, [](JsonWriter& json, const ResultRow& it,
                                               const Index&) { json.list("missing", it.missing); }},
        Field<ResultRow>("missing", [](const ResultRow& it) {
          return join(it.missing, " ");
        }).only_in_tables()};
const auto kGroupedResultFields = kResultFields + Fields<ResultRow>{list_field<ResultRow>(
                                                      "others", kResultFields, &ResultRow::others)};
const Fields<Correction> kCorrectionFields{{"typed", &Correction::typed},
                                           {"read", &Correction::read}};

using NamedShelf = Finder::NamedShelf;
const Fields<NamedShelf> kShelfFields{
    {"field", [](const NamedShelf& it) { return it.shelf.field; }},
    {"value", [](const NamedShelf& it) { return std::string_view(it.shelf.value->value); }},
    {"filter",
     [](const NamedShelf& it) {
       return std::string(it.shelf.field) + ':' + it.shelf.value->value;
     }},
    {"works", &NamedShelf::works}};

/// How the query was read, so that no client need parse it.
void write_reading(JsonWriter& json, const Finder& finder) {
  json.key("reading").open('{').key("words").open('[');
  for (const Word& word : finder.words.all) json.value(word.typed);
  json.close(']').key("telling").open('[');
  for_each_word(finder.words.telling, [&](std::size_t i) { json.value(finder.words[i].typed); });
  json.close(']')
      .list("excluded", finder.query.excluded)
      .field("strict", finder.query.scope.has_value())
      .close('}');
}

ResultRow result_row(const Finder& finder, const Addresses& addresses, const Result& result) {
  const SearchContext& context = finder.context;
  const Places& places = finder.tables.places;
  auto [excerpt, missing] = view_of(finder, result);
  ResultRow row{{context, std::move(excerpt)}, "passage", std::move(missing)};
  if (result.place != Place::kNone || places.passages.is_verse(result.passage))
    row.keep_whole_lines(places.passages.settings_of(result.work));
  const WorkAddresses& work = addresses[result.work];
  if (result.place == Place::kNone || !result.verses.empty()) {
    row.link = link_to(work, row.extent);
    return row;
  }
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
  row.link = section ? link_to(work, document, place.section) : link_to(work);
  return row;
}

Response answer_find(const Call& call) {
  const FindTables& tables = call.context.wait_for(call.library().find_tables);
  const Addresses& addresses = call.context.wait_for(call.library().addresses);
  const auto finder = std::make_shared<Finder>(call.context, tables, call.q());
  const bool grouped = call.arguments.text("group") == "document";
  const Page page = call.page();
  Paged<Ranked<Result>> found = finder->rank(page, grouped);
  const bool has_more = found.total > page.offset + page.limit;
  const Fields<ResultRow>& fields = grouped ? kGroupedResultFields : kResultFields;
  const auto to_row = [finder, &addresses](const Ranked<Result>& ranked) {
    ResultRow row = result_row(*finder, addresses, ranked.best[0]);
    for (const Result& other : std::span(ranked.best).subspan(1))
      row.others.push_back(result_row(*finder, addresses, other));
    return row;
  };
  const std::vector<Correction> corrections =
      corrections_of(*finder, found.page.empty() ? nullptr : found.page[0].best.data());

  if (call.wants_json()) {
    JsonWriter json(1024 * (found.page.size() + 1));
    json.open('{')
        .field("query", call.q())
        .field("more", has_more)
        .field("exact", finder->query.exact);
    json.field("exact_query", finder->query.exact_query)
        .field("operators", finder->query.has_operators);
    json.field("several_authors", call.index().facets.contains("author") &&
                                      call.index().facets.at("author").size() > 1);
    json.field("has_concordance", call.state->publication->page.offers("search"));
    json.key("corrections").open('[');
    for (const Correction& each : corrections) kCorrectionFields.write(json, each, call.index());
    json.close(']').key("shelves").open('[');
    for (const NamedShelf& each : finder->shelves()) kShelfFields.write(json, each, call.index());
    write_reading(json.close(']'), *finder);
    write_hint(json.field("offset", page.offset).field("limit", page.limit), call);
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
  for (const auto& [typed, read] : corrections)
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
  return {
      .path = "/v1/find",
      .summary = "The places that a visitor most likely means, whatever is typed",
      .parameters =
          takes::text("q", "A title, a chapter, a line as it is remembered, a question.") +
          takes::choice("group", "`document` gives each document's best.", "none document") +
          takes::scope() + takes::format() + takes::paging("10"),
      .reply = list_shape(
          R"("query": "string", "more": "boolean", "exact": "integer", "exact_query": "string",
                                 "operators": "boolean", "several_authors": "boolean", "has_concordance": "boolean", "corrections": [)" +
              kCorrectionFields.shape() + R"(], "shelves": [)" + kShelfFields.shape() +
              R"(], "reading": {"words": ["string"], "telling": ["string"], "excluded": ["string"], "strict": "boolean"})",
          "results", kGroupedResultFields.shape(kResultFields.size())),
      .answer = answer_find};
}

}  // namespace verbete
