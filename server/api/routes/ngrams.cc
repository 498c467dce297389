#include "index/query/study/ngrams.h"

#include "corpus/base/ascii.h"
#include "corpus/base/utf8.h"
#include "server/api/hints.h"
#include "server/api/listing.h"
#include "server/api/route.h"
#include "server/api/searching.h"

namespace verbete {
namespace {

Response answer_ngrams(const Call& call) {
  const auto size = static_cast<std::uint32_t>(call.arguments.number("n"));
  const MatchesPtr matches = call.arguments.has("q") ? read_matches(call) : nullptr;
  const auto to_row = [&index = call.index(), folding = call.query.folding, size](Ngram ngram) {
    std::vector<std::string> keys;
    for (TokenId token = ngram.first; token < ngram.first + size; ++token)
      keys.push_back(fold(index.vocabulary.spellings[index.tokens[token]], folding));
    const Span span = index.span_of({ngram.first, ngram.first + size});
    return Row{join(keys, " "),
               collapse_spaces(
                   index.documents[span.document].text.substr(span.start, span.end - span.start)),
               std::uint64_t{ngram.count}, std::uint64_t{ngram.documents}};
  };
  Listing listing = list_of("ngrams", {{"key"}, {"text"}, {"count"}, {"documents"}},
                            find_ngrams(call.query, matches.get(),
                                        {size, call.arguments.number("min_count"), call.page()}),
                            to_row);
  listing.hint = hint_for_query(call);
  return respond(call, std::move(listing));
}

}  // namespace

Route ngrams_route() {
  return {.path = "/v1/ngrams",
          .summary = "The runs of words that recur",
          .parameters = takes::integer("n", "Words in a run.", "2", 2, 6) +
                        takes::integer("min_count", "Leaves out rarer runs.", "2", 1, UINT32_MAX) +
                        takes::query(false) + takes::counting() + takes::paging(),
          .reply = R"({"total": "integer", "offset": "integer", "limit": "integer",
                       "ngrams": [{"key": "string", "text": "string", "count": "integer", "documents": "integer"}]})",
          .answer = answer_ngrams};
}

}  // namespace verbete
