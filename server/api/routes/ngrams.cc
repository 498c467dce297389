#include "index/query/study/ngrams.h"

#include "server/api/listing.h"
#include "server/api/route.h"
#include "server/api/searching.h"
#include "server/api/word_fields.h"

namespace verbete {
namespace {

const Fields<WordRow<Ngram>> kNgramFields{
    {"key",
     [](const WordRow<Ngram>& it, const Index& index) {
       std::string key;
       for (TokenId token = it.words.begin; token < it.words.end; ++token)
         key += ' ' + fold(index.vocabulary.spellings[index.tokens[token]], it.folding);
       return key.substr(1);
     }},
    {"text",
     [](const Ngram& it, const Index& index) {
       return JsonWriter::Collapsed{index.text_of(index.span_of(it.words))};
     }},
    {"count", &Ngram::count},
    {"documents", &Ngram::documents}};

Response answer_ngrams(const Call& call) {
  const auto size = static_cast<std::uint32_t>(call.arguments.number("n"));
  const MatchesPtr matches = call.arguments.has("q") ? read_matches(call) : nullptr;
  return respond(call, {"ngrams", {}, hint_for_query(call)}, kNgramFields,
                 find_ngrams(call.context, matches.get(),
                             {size, call.arguments.number("min_count"), call.page()}),
                 word_rows(call.context.folding));
}

}  // namespace

Route ngrams_route() {
  return {.path = "/v1/ngrams",
          .summary = "The runs of words that recur",
          .parameters = takes::integer("n", "Words in a run.", "2", 2, 6) +
                        takes::integer("min_count", "Leaves out rarer runs.", "2", 1, UINT32_MAX) +
                        takes::matches(false) + takes::counting() + takes::paging(),
          .reply = list_shape(R"("total": "integer")", "ngrams", kNgramFields.shape()),
          .answer = answer_ngrams};
}

}  // namespace verbete
