#include "index/query/study/reuse.h"

#include "index/query/core/page_collector.h"
#include "server/api/bodies.h"
#include "server/api/hits.h"
#include "server/api/route.h"

namespace verbete {
namespace {

struct ReuseRow : Borrowing {
  Hit hit;
};

/// A table has the hit's columns beside these, so there the offsets in the text take a `prefix`.
Fields<ReuseRow> reuse_fields(const std::string& prefix) {
  return {
      {prefix + "start", [](const ReuseRow& it) { return it.bytes.begin; }},
      {prefix + "end", [](const ReuseRow& it) { return it.bytes.end; }},
      {"words", [](const ReuseRow& it) { return it.source.size(); }},
      {"occurrences", &ReuseRow::occurrences},
      {Shape{R"("source": "Hit")"}, [](JsonWriter& json, const ReuseRow& it, const Index& index) {
         hit_fields().write(json.key("source"), it.hit, index);
       }}};
}

Response answer_reuse(const Call& call) {
  const std::string text = body_text(call.request.body, call.request.content_type);
  Reuse found = find_reuse(call.context, text, call.arguments.number("min_words"));
  if (found.words == 0)
    throw QueryError(
        "the body has no words; POST the text itself, as with curl --data-binary @essay.txt");

  const Summary summary{{"words", found.words},
                        {"words_reused", found.words_reused},
                        {"total", found.borrowings.size()}};
  Layout layout = hit_layout(call, "text_start text_end words occurrences ");
  layout.not_in_text += " occurrences";
  return respond(call, {"passages", summary, {}, layout},
                 call.wants_json()
                     ? reuse_fields("")
                     : reuse_fields("text_") + hit_fields(call).of<ReuseRow>(
                                                   [](const ReuseRow& it) { return &it.hit; }),
                 page_of(std::move(found.borrowings), call.page()),
                 [&index = call.index(), hit_at = hit_maker(call)](const Borrowing& run) {
                   return ReuseRow{run, hit_at(index.span_of(run.source))};
                 });
}

}  // namespace

Route reuse_route() {
  return {
      .path = "/v1/reuse",
      .methods = "POST",
      .summary = "The passages of a text that come from the corpus",
      .parameters = takes::integer("min_words", "The shortest run that counts.", "8", 1, 1000) +
                    takes::matching() + takes::paging(),
      .takes_text_body = true,
      .reply = list_shape(R"("words": "integer", "words_reused": "integer", "total": "integer")",
                          "passages", reuse_fields("").shape()),
      .answer = answer_reuse};
}

}  // namespace verbete
