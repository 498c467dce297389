#include "index/query/study/keywords.h"

#include "server/api/listing.h"
#include "server/api/route.h"
#include "server/api/word_fields.h"

namespace verbete {
namespace {

const auto kKeywordFields = word_fields(&Keyword::form) +
                            Fields<WordRow<Keyword>>{{"other_count", &Keyword::other_count},
                                                     {"log_likelihood", &Keyword::log_likelihood},
                                                     {"log_ratio", &Keyword::log_ratio}};

Response answer_keywords(const Call& call) {
  if (!call.state->scope) {
    throw QueryError(
        "keywords set a part of the corpus against the rest; choose it with `document`, `filter`, "
        "`division`, `in` or `speaker`",
        QueryError::Kind::kInvalid, "no-scope");
  }
  const std::optional<Scope> other =
      read_scope(call.arguments, call.context.in(call.library().everything), "other_");
  Keywords found = find_keywords(call.context, other ? *other : call.library().everything,
                                 call.arguments.number("min_count"), call.page());
  const Summary summary{{"total", found.typical.total},
                        {"scope_words", found.words},
                        {"other_words", found.other_words}};
  return respond(call, {"words", summary}, kKeywordFields, std::move(found.typical),
                 word_rows(call.context.folding));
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
          list_shape(R"("total": "integer", "scope_words": "integer", "other_words": "integer")",
                     "words", kKeywordFields.shape()),
      .answer = answer_keywords};
}

}  // namespace verbete
