#include <utility>

#include "index/query/study/passages.h"
#include "server/api/hits.h"
#include "server/api/searching.h"

namespace verbete {
namespace {

void write_passage(JsonWriter& json, const Index& index, const Passage& passage) {
  const Span span = passage.span;
  write_place(json.open('{'), make_hit(index, span, 0));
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
  json.close(']').close('}');
}

Response answer_passages(const Call& call) {
  constexpr auto kHidden = Column::Setting::kHidden;
  const Index& index = call.index();
  const std::shared_ptr<Passages> found = find_passages(call.query, read_search(call), call.page());
  const auto row = [&index, found](std::size_t i) {
    const Passage passage = found->at(i);
    Row cells = hit_row(index, make_hit(index, passage.span, 0));
    return Row{cells[0], cells[1], cells[2], cells[3], cells[5], cells[6], passage.score, cells[8]};
  };
  return respond(
      call,
      {"passages",
       {{"document"},
        {"title", kHidden},
        {"section", kHidden},
        {"line"},
        {"start", kHidden},
        {"end", kHidden},
        {"score"},
        {"text"}},
       found->total(),
       found->size(),
       row,
       [&](JsonWriter& json) { json.field("query", call.q()).field("total", found->total()); },
       [&](JsonWriter& json, std::size_t i) { write_passage(json, index, found->at(i)); }});
}

}  // namespace

Route passages_route() {
  return {
      .path = "/v1/passages",
      .summary = "Paragraphs that hold all the words, best first",
      .parameters = takes::query() + takes::matching() + takes::paging(),
      .reply = R"({"query": "string", "total": "integer", "offset": "integer", "limit": "integer",
                       "passages": [{"document": "string", "title": "string", "url?": "string",
                                     "section": "string?", "line": "integer", "start": "integer",
                                     "end": "integer", "score": "number", "cut_before": "boolean",
                                     "cut_after": "boolean",
                                     "segments": [{"text": "string", "match": "boolean"}]}]})",
      .answer = answer_passages};
}

}  // namespace verbete
