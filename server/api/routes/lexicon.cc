#include "index/query/core/lexicon.h"
#include "corpus/decode/clean.h"
#include "server/api/bodies.h"
#include "server/api/hits.h"
#include "server/api/routes.h"

namespace verbete {
namespace {

struct Patterns {
  std::vector<std::string> given;
  std::vector<std::string> cleaned;
};

Patterns read_patterns(const Call& call) {
  Patterns patterns{call.arguments.all("pattern"), {}};
  if (!call.request.body.empty()) {
    if (!patterns.given.empty())
      throw QueryError("give the patterns in the body or as `pattern`, not both");
    patterns.given = body_patterns(call.request.body, call.request.content_type);
  }
  if (patterns.given.empty())
    throw QueryError(
        "there are no patterns; POST one on each line, or repeat pattern=... in the query");
  patterns.cleaned.reserve(patterns.given.size());
  for (const std::string& pattern : patterns.given) patterns.cleaned.push_back(clean(pattern));
  return patterns;
}

Response respond_with_json(const Call& call, const Patterns& patterns, const LexiconResult& found) {
  std::uint64_t total = 0;
  std::uint64_t matched = 0;
  for (const Matches& matches : found.patterns) {
    total += matches.total;
    matched += matches.total > 0;
  }
  JsonWriter json(256 + 56 * found.patterns.size());
  json.open('{')
      .field("total", total)
      .field("matched", matched)
      .field("false_matches", found.false_matches);
  json.key("results").open('[');
  for (std::size_t i = 0; i < found.patterns.size(); ++i) {
    json.open('{')
        .field("pattern", patterns.given[i])
        .field("total", found.patterns[i].total)
        .key("hits")
        .open('[');
    for (const Span span : found.patterns[i].page) {
      call.query.deadline.spend(1024);
      write_hit(json, make_hit(call.index(), span, call.context()));
    }
    json.close(']').close('}');
  }
  return {.body = std::move(json.close(']').close('}')).finish()};
}

/// A row for each of a pattern's hits, or one with only its total.
Listing list_rows(const Index& index, const std::string& pattern, Matches matches,
                  std::uint64_t rows, std::uint32_t context, std::size_t columns) {
  const std::size_t size = std::max<std::size_t>(matches.page.size(), 1);
  return {std::max<std::uint64_t>(rows, 1), size,
          [&index, pattern, matches = std::move(matches), context, columns](std::size_t i) {
            Row row = matches.page.empty()
                          ? Row()
                          : hit_row(index, make_hit(index, matches.page[i], context));
            row.insert(row.begin(), {pattern, matches.total});
            row.resize(columns);
            return row;
          }};
}

}  // namespace

Response answer_lexicon(const Call& call) {
  const auto patterns = std::make_shared<const Patterns>(read_patterns(call));
  const LexiconOptions options{.whole_words = call.arguments.flag("whole_words"),
                               .always_hash = call.arguments.text("algorithm") == "kr",
                               .page = call.page()};
  const auto found =
      std::make_shared<const LexiconResult>(find_lexicon(call.query, patterns->cleaned, options));
  if (call.wants_json() && !call.wants_everything())
    return respond_with_json(call, *patterns, *found);

  std::vector<Column> columns{{"pattern"}, {"total"}};
  const bool everything = call.wants_everything();
  if (everything || options.page.limit > 0) {
    columns.insert(columns.end(), hit_columns(call.index()).begin(),
                   hit_columns(call.index()).end());
  }
  const auto fetch = [=, context = call.context(), width = columns.size()](
                         const Query& query, std::size_t i, Page page) {
    Matches matches = found->patterns[i];
    const std::uint64_t rows = everything
                                   ? matches.total - std::min(matches.total, options.page.offset)
                                   : matches.page.size();
    if (everything && rows > 0) {
      const LexiconOptions one{.whole_words = options.whole_words,
                               .page = {options.page.offset + page.offset, page.limit}};
      matches = find_lexicon(query, std::span(patterns->cleaned).subspan(i, 1), one).patterns[0];
    }
    return list_rows(query.index, patterns->given[i], std::move(matches), rows, context, width);
  };
  return export_rows(call, columns, found->patterns.size(), fetch, 0);
}

}  // namespace verbete
