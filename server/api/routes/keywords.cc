#include "index/query/study/keywords.h"

#include "server/api/listing.h"
#include "server/api/route.h"

namespace verbete {
namespace {

Response answer_keywords(const Call& call) {
  if (!call.inquiry->scope) {
    throw QueryError(
        "keywords set a part of the corpus against the rest; choose it with `document`, `filter`, "
        "`division`, `in` or `speaker`",
        QueryError::Kind::kInvalid, "no-scope");
  }
  const std::optional<Scope> other =
      read_scope(call.arguments, call.index(), call.query.budget, "other_");
  Keywords found = find_keywords(call.query, other ? *other : call.library().everything,
                                 call.arguments.number("min_count"), call.page());
  const auto to_row = [&index = call.index(), folding = call.query.folding](const Keyword& word) {
    return Row{Forms::key(index, folding, word.form),
               Forms::word(index, folding, word.form),
               word.count,
               word.other_count,
               word.log_likelihood,
               word.log_ratio};
  };
  Listing listing = list_of(
      "words", {{"key"}, {"word"}, {"count"}, {"other_count"}, {"log_likelihood"}, {"log_ratio"}},
      std::move(found.typical), to_row);
  listing.write_summary = [&, total = listing.total](JsonWriter& json) {
    json.field("total", total)
        .field("scope_words", found.words)
        .field("other_words", found.other_words);
  };
  return respond(call, std::move(listing));
}

}  // namespace

Route keywords_route() {
  constexpr std::string_view kOther =
      "Chooses what to compare with, instead of the rest of the corpus.";
  return {
      .path = "/v1/keywords",
      .summary = "The words that are typical of a part of the corpus",
      .parameters =
          takes::scope() + takes::repeatable("other_document", kOther) +
          takes::repeatable("other_filter", kOther) + takes::repeatable("other_division", kOther) +
          takes::repeatable("other_in", kOther) + takes::repeatable("other_speaker", kOther) +
          takes::integer("min_count", "Leaves out rarer words.", "3", 1, UINT32_MAX) +
          takes::folding() + takes::format() + takes::paging(),
      .reply =
          R"({"total": "integer", "scope_words": "integer", "other_words": "integer", "offset": "integer", "limit": "integer",
                       "words": [{"key": "string", "word": "string", "count": "integer", "other_count": "integer",
                                  "log_likelihood": "number", "log_ratio": "number"}]})",
      .answer = answer_keywords};
}

}  // namespace verbete
