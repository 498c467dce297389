#include "index/query/passages/passages.h"

#include "server/api/excerpts.h"
#include "server/api/route.h"
#include "server/api/searching.h"

namespace verbete {
namespace {

struct PassageRow : Shown {
  double score;
  std::uint64_t count = 0;         ///< With `group=document`, the paragraphs that it stands for.
  std::vector<PassageRow> others;  ///< With it too, the next best.
  std::optional<Hit> first_match;  ///< Only tables have it.
};

const auto kPassageFields = excerpt_place_fields().of<PassageRow>() +
                            Fields<PassageRow>{{"score", &PassageRow::score}} +
                            excerpt_text_fields().of<PassageRow>();
const auto kGroupedPassageFields =
    kPassageFields +
    Fields<PassageRow>{{"count", &PassageRow::count},
                       list_field<PassageRow>("others", kPassageFields, &PassageRow::others)};

Response answer_passages(const Call& call) {
  QueryOptions options = read_query_options(call);
  options.any_order = true;
  // Released clients may send `match` beside a substring here, so it is ignored, not refused.
  if (options.kind == QueryOptions::Kind::kSubstring) options.widen = QueryOptions::Widen::kNone;
  const auto passages =
      std::make_shared<Passages>(call.context, prepare(call.context, call.q(), options));
  const bool grouped = call.arguments.text("group") == "document";
  Paged<Ranked<ScoredParagraph>> found = passages->rank(call.page(), grouped);

  Fields<PassageRow> fields = grouped ? kGroupedPassageFields : kPassageFields;
  const bool has_columns = call.arguments.has("columns");
  if (has_columns)
    fields = fields +
             hit_fields(call).of<PassageRow>([](const PassageRow& it) { return &*it.first_match; });
  const auto to_row = [=, context = call.context,
                       hit_at = hit_maker(call)](const Ranked<ScoredParagraph>& ranked) {
    PassageRow row{
        {context, passages->show(ranked.best[0].id)}, ranked.best[0].score, ranked.count};
    for (const ScoredParagraph other : std::span(ranked.best).subspan(1))
      row.others.push_back({{context, passages->show(other.id)}, other.score});
    if (has_columns)
      row.first_match =
          hit_at(row.excerpt.matches.empty() ? row.excerpt.span : row.excerpt.matches[0]);
    return row;
  };
  const Layout layout{
      std::string("document title section line start end score text") + (grouped ? " count" : ""),
      "title section start end"};
  const Summary summary{call.echo(), {"total", found.total}};
  return respond(call, {"passages", summary, hint_for_query(call), layout}, fields,
                 std::move(found), to_row);
}

}  // namespace

Route passages_route() {
  return {
      .path = "/v1/passages",
      .summary = "Paragraphs that hold all the words, best first",
      .parameters =
          takes::query() +
          takes::choice("group", "`document` gives each document's best, and counts documents.",
                        "none document") +
          takes::matching() + takes::paging(),
      .reply = list_shape(R"("query": "string", "total": "integer")", "passages", R"("Passage")"),
      .shapes = R"("Passage": )" + kGroupedPassageFields.shape(kPassageFields.size()),
      .answer = answer_passages};
}

}  // namespace verbete
