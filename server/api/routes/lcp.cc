#include "index/query/core/lcp.h"

#include "server/api/listing.h"
#include "server/api/route.h"

namespace verbete {
namespace {

Response answer_lcp(const Call& call) {
  const std::vector<std::string> words = call.arguments.all("word");
  if (words.empty() != call.arguments.has("q"))
    throw QueryError("give either `q`, a prefix, or `word` once for each word");
  if (!words.empty())
    return respond_with_record(call, {{"lcp"}, {"words"}},
                               {lcp_of_words(words), std::uint64_t{words.size()}});
  const LcpResult found = find_lcp(call.query, call.q());
  return respond_with_record(call, {{"query"}, {"lcp"}, {"words"}, {"shared"}, {"longest_word"}},
                             {text_cell(call.q()), text_cell(found.lcp), found.words, found.shared,
                              text_cell(found.longest_word)});
}

}  // namespace

Route lcp_route() {
  return {.path = "/v1/lcp",
          .summary = "Longest common prefix of the keys under a prefix, or of some words",
          .parameters = takes::text("q", "The prefix.") +
                        takes::repeatable("word", "Instead of `q`: the words themselves.") +
                        takes::scope() + takes::format(),
          .reply = R"({"query?": "string", "lcp": "string?", "words": "integer",
                       "shared?": "string", "longest_word?": "string?"})",
          .first_lane = Lane::kInline,
          .answer = answer_lcp};
}

}  // namespace verbete
