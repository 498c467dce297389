#include "index/query/study/passages.h"

#include "server/api/hints.h"
#include "server/api/hits.h"
#include "server/api/route.h"
#include "server/api/searching.h"

namespace verbete {
namespace {

/// Leaves the object open.
void write_passage(JsonWriter& json, const Index& index, const Passage& passage) {
  const Span span = passage.span;
  Hit place = make_hit(index, span, 0);
  // A speech begins with its speaker's name, which nobody speaks.
  if (!passage.matches.empty()) place.start = passage.matches[0].start;
  write_place(json.open('{'), place);
  json.field("start", span.start).field("end", span.end).field("score", passage.score);
  json.field("cut_before", passage.cut_before).field("cut_after", passage.cut_after);
  json.key("segments").open('[');
  const std::string_view text = index.documents[span.document].text;
  ByteOffset written = span.start;
  const auto write_up_to = [&](ByteOffset end, bool match) {
    if (end == written) return;
    json.open('{').field("text", JsonWriter::Collapsed{text.substr(written, end - written)});
    json.field("match", match).close('}');
    written = end;
  };
  for (const Span match : passage.matches) {
    write_up_to(match.start, false);
    write_up_to(match.end, true);
  }
  write_up_to(span.end, false);
  json.close(']');
}

std::unique_ptr<PassageSource> read_passage_source(const Call& call) {
  if (call.arguments.text("syntax") == "substring")
    return passages_of_substring(call.query, std::string(call.q()));
  SearchOptions options = read_search_options(call);
  options.any_order = true;
  return passages_of_search(call.query, Search(call.query, call.q(), options));
}

void tabulate_passages(const Call& call, const std::shared_ptr<Passages>& found, bool grouped,
                       Listing& listing) {
  constexpr auto kHidden = Column::Setting::kHidden;
  const HitTable table(call);
  listing.columns = {{"document"},
                     {"title", kHidden},
                     {"section", kHidden},
                     {"line"},
                     {"start", kHidden},
                     {"end", kHidden},
                     {"score"},
                     {"text"}};
  if (grouped) listing.columns.push_back({"count"});
  const bool is_wide = call.arguments.has("columns");
  const std::vector<Column> of_hits = table.columns();
  if (is_wide) listing.columns.insert(listing.columns.end(), of_hits.begin(), of_hits.end());
  listing.row = [&index = call.index(), table, found, grouped, is_wide](std::size_t i) {
    const Passage passage = found->at(i);
    const Row hit = table.row(make_hit(index, passage.span, 0));
    Row row{hit[0], hit[1], hit[2], hit[3], hit[5], hit[6], passage.score, hit[8]};
    if (grouped) row.emplace_back(found->count(i));
    if (is_wide) {
      const Row first_match =
          table.row(passage.matches.empty() ? passage.span : passage.matches[0]);
      row.insert(row.end(), first_match.begin(), first_match.end());
    }
    return row;
  };
}

Response answer_passages(const Call& call) {
  const bool grouped = call.arguments.text("group") == "document";
  const auto found =
      std::make_shared<Passages>(call.query, read_passage_source(call), call.page(), grouped);
  Listing listing{.name = "passages",
                  .total = found->total(),
                  .size = found->size(),
                  .hint = hint_for_query(call)};
  if (!call.wants_json()) tabulate_passages(call, found, grouped, listing);
  listing.write_summary = [&](JsonWriter& json) {
    json.field("query", call.q()).field("total", found->total());
  };
  listing.write_item = [&](JsonWriter& json, std::size_t i) {
    write_passage(json, call.index(), found->at(i));
    if (grouped) {
      json.field("count", found->count(i)).key("others").open('[');
      for (std::size_t nth = 1; nth < found->kept(i); ++nth) {
        write_passage(json, call.index(), found->at(i, nth));
        json.close('}');
      }
      json.close(']');
    }
    json.close('}');
  };
  return respond(call, std::move(listing));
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
      .reply = R"({"query": "string", "total": "integer", "offset": "integer", "limit": "integer",
                       "passages": ["Passage"]})",
      .answer = answer_passages};
}

}  // namespace verbete
