#include "index/query/core/lcp.h"

#include "server/api/listing.h"
#include "server/api/route.h"

namespace verbete {
namespace {

struct LcpRow : LcpResult {
  std::string_view query;
};

const Fields<LcpRow> kCommonFields{{"lcp", &LcpRow::lcp}, {"words", &LcpRow::words}};
const Fields<LcpRow> kQueryField{{"query", &LcpRow::query}};
const Fields<LcpRow> kSharedFields{{"shared", &LcpRow::shared},
                                   {"longest_word", &LcpRow::longest_word}};
const auto kLcpFields = kQueryField + kCommonFields + kSharedFields;

Response answer_lcp(const Call& call) {
  const std::vector<std::string> words = call.arguments.all("word");
  if (words.empty() != call.arguments.has("q"))
    throw QueryError("give either `q`, a prefix, or `word` once for each word");
  return words.empty()
             ? respond_with_record(call, kLcpFields, {find_lcp(call.context, call.q()), call.q()})
             : respond_with_record(call, kCommonFields, {{lcp_of_words(words), words.size()}});
}

}  // namespace

Route lcp_route() {
  return {.path = "/v1/lcp",
          .summary = "Longest common prefix of the keys under a prefix, or of some words",
          .parameters = takes::text("q", "The prefix.") +
                        takes::repeatable("word", "Instead of `q`: the words themselves.") +
                        takes::scope() + takes::format(),
          .reply = (kCommonFields + kQueryField + kSharedFields).shape(kCommonFields.size()),
          .first_lane = Lane::kInline,
          .answer = answer_lcp};
}

}  // namespace verbete
