// The routes that are answered from the trie: word, prefix, lcp and suggest.

#include "index/query/core/lcp.h"
#include "index/query/core/prefix.h"
#include "index/query/core/word.h"
#include "index/query/language/suggest.h"
#include "server/api/hits.h"
#include "server/api/routes.h"

namespace verbete {
namespace {

Response respond_with_record(const Call& call, const std::vector<Column>& columns, const Row& row) {
  if (!call.wants_json()) return respond_with_table(call, columns, {row});
  JsonWriter json;
  write_row(json, columns, row);
  return {.body = std::move(json).finish()};
}

}  // namespace

Response answer_word(const Call& call) {
  return respond_with_hits(
      call, {[text = std::string(call.arguments.text("q"))](const Query& query, Page page) {
        return find_word(query, text, page);
      }});
}

Response answer_prefix(const Call& call) {
  static const std::vector<Column> columns{{"key"}, {"word"}, {"count"}};
  const PrefixOrder order =
      call.arguments.text("sort") == "alpha" ? PrefixOrder::kAlpha : PrefixOrder::kCount;
  const auto fetch = [text = std::string(call.arguments.text("q")), order](const Query& query,
                                                                           Page page) {
    PrefixResult found = find_prefix(query, text, order, page);
    Listing listing =
        list_of(found.total, std::move(found.page), [&index = query.index](CountedTerm word) {
          return term_row(index, word.term, word.count);
        });
    listing.write_summary = [text, total = found.total,
                             occurrences = found.occurrences](JsonWriter& json) {
      json.field("query", text).field("total", total).field("occurrences", occurrences);
    };
    return listing;
  };
  return respond(call, {"words", columns, fetch});
}

Response answer_lcp(const Call& call) {
  const std::vector<std::string> words = call.arguments.all("word");
  if (words.empty() != call.arguments.has("q"))
    throw QueryError("give either `q`, a prefix, or `word` once for each word");
  if (!words.empty())
    return respond_with_record(call, {{"lcp"}, {"words"}},
                               {lcp_of_words(words), std::uint64_t{words.size()}});
  const std::string_view text = call.arguments.text("q");
  const LcpResult found = find_lcp(call.query, text);
  return respond_with_record(call, {{"query"}, {"lcp"}, {"words"}, {"shared"}, {"longest_word"}},
                             {std::string(text), text_cell(found.lcp), found.words, found.shared,
                              text_cell(found.longest_word)});
}

Response answer_suggest(const Call& call) {
  static const std::vector<Column> columns{{"key"}, {"word"}, {"count"}, {"distance"}};
  const auto fetch = [text = std::string(call.arguments.text("q"))](const Query& query, Page page) {
    Suggestions found = suggest(query, text, page);
    return list_of(found.total, std::move(found.page), [&index = query.index](NearKey near) {
      Row row = term_row(index, near.term, near.count);
      row.emplace_back(std::uint64_t{near.distance});
      return row;
    });
  };
  return respond(call, {"words", columns, fetch});
}

}  // namespace verbete
