#include "index/query/study/ngrams.h"

#include "server/api/listing.h"
#include "server/api/route.h"
#include "server/api/searching.h"

namespace verbete {
namespace {

const Fields<Ngram> kNgramFields{
    {"key",
     [](const Ngram& it, const SearchContext& context) {
       std::string key;
       for (TokenId token = it.words.begin; token < it.words.end; ++token)
         key += ' ' + fold(context.index.vocabulary.spellings[context.index.tokens[token]],
                           context.folding);
       return key.substr(1);
     }},
    {"text",
     [](const Ngram& it, const SearchContext& context) {
       const Span span = context.index.span_of(it.words);
       return JsonWriter::Collapsed{
           context.index.documents[span.document].text.substr(span.start, span.end - span.start)};
     }},
    {"count", &Ngram::count},
    {"documents", &Ngram::documents}};

Response answer_ngrams(const Call& call) {
  const auto size = static_cast<std::uint32_t>(call.arguments.number("n"));
  const MatchesPtr matches = call.arguments.has("q") ? read_matches(call) : nullptr;
  return respond(call, {"ngrams", {}, hint_for_query(call)}, kNgramFields,
                 find_ngrams(call.context, matches.get(),
                             {size, call.arguments.number("min_count"), call.page()}));
}

}  // namespace

Route ngrams_route() {
  return {.path = "/v1/ngrams",
          .summary = "The runs of words that recur",
          .parameters = takes::integer("n", "Words in a run.", "2", 2, 6) +
                        takes::integer("min_count", "Leaves out rarer runs.", "2", 1, UINT32_MAX) +
                        takes::query(false) + takes::counting() + takes::paging(),
          .reply = list_shape(R"("total": "integer")", "ngrams", kNgramFields.shape()),
          .answer = answer_ngrams};
}

}  // namespace verbete
