#include "index/query/core/lexicon.h"

#include "corpus/decode/clean.h"
#include "index/query/language/misreading.h"
#include "server/api/bodies.h"
#include "server/api/hints.h"
#include "server/api/hits.h"
#include "server/api/route.h"
#include "server/api/searching.h"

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
  for (const std::string& pattern : patterns.given) {
    call.query.budget.hold(2 * (sizeof(std::string) + pattern.size()) + sizeof(Paged<Span>));
    patterns.cleaned.push_back(clean(pattern));
  }
  return patterns;
}

/// About the first pattern that was probably misread. A substring that is found was meant.
Hint hint_for_patterns(const Call& call, const Patterns& patterns, const LexiconResult& found) {
  if (call.arguments.text("syntax") == "extended") return {};
  const bool whole_words = call.arguments.flag("whole_words");
  for (std::size_t i = 0; i < found.patterns.size(); ++i) {
    const std::string& pattern = patterns.cleaned[i];
    if (!whole_words && (found.patterns[i].total > 0 || (find_simple_syntax(pattern).empty() &&
                                                         find_extended_syntax(pattern).empty())))
      continue;
    if (Hint hint = hint_for_words(pattern, "syntax=extended"); !hint.empty()) return hint;
  }
  return {};
}

Response respond_with_results(const Call& call, const Patterns& patterns,
                              const LexiconResult& found) {
  std::uint64_t total = 0;
  std::uint64_t matched = 0;
  for (const Paged<Span>& matches : found.patterns) {
    total += matches.total;
    matched += matches.total > 0;
  }
  JsonWriter json(256 + 56 * found.patterns.size());
  json.open('{')
      .field("total", total)
      .field("matched", matched)
      .field("false_matches", found.false_matches);
  write_hint(json, call, hint_for_patterns(call, patterns, found));
  json.key("results").open('[');
  for (std::size_t i = 0; i < found.patterns.size(); ++i) {
    json.open('{')
        .field("pattern", patterns.given[i])
        .field("total", found.patterns[i].total)
        .key("hits")
        .open('[');
    for (const Span span : found.patterns[i].page) {
      call.query.budget.spend(1024);
      write_hit(json, make_hit(call.index(), span, call.context()));
    }
    json.close(']').close('}');
  }
  return {.body = std::move(json.close(']').close('}')).finish()};
}

/// A row for each of a pattern's hits, or one with only its total.
struct LexiconRows {
  std::optional<Row> operator()() {
    std::optional<Row> row = next_hit ? next_hit() : std::nullopt;
    if (!row) {
      if (begun == found.patterns.size()) return std::nullopt;
      next_hit = hits_of(begun++);
      row = next_hit().value_or(Row());
    }
    row->insert(row->begin(), {patterns.given[begun - 1], found.patterns[begun - 1].total});
    row->resize(width);
    return row;
  }

  std::function<std::optional<Row>()> hits_of(std::size_t i) {
    if (options.page.limit == Page::kAll && found.patterns[i].total > options.page.offset) {
      return table.rows(find_pattern(query, patterns.cleaned[i], options), options.page.offset);
    }
    return [this, i, next = std::size_t{0}]() mutable -> std::optional<Row> {
      if (next == found.patterns[i].page.size()) return std::nullopt;
      return table.row(found.patterns[i].page[next++]);
    };
  }

  Query query;
  Patterns patterns;
  LexiconOptions options;
  LexiconResult found;
  HitTable table;
  std::size_t width;
  std::size_t begun = 0;
  std::function<std::optional<Row>()> next_hit = nullptr;
};

Response answer_lexicon(const Call& call) {
  Patterns patterns = read_patterns(call);
  using enum LexiconOptions::Method;
  const std::string_view method = call.arguments.text("algorithm");
  LexiconOptions options{.whole_words = call.arguments.flag("whole_words"),
                         .method = method == "kr"     ? kKarpRabin
                                   : method == "auto" ? kFastest
                                                      : kAhoCorasick,
                         .page = call.page()};
  if (call.arguments.text("syntax") == "extended") {
    options.find_query = [reading = read_search_options(call)](const Query& query,
                                                               std::string_view text) {
      return find_matches(query, Search(query, text, reading));
    };
  }
  LexiconOptions counting = options;
  if (call.wants_everything()) counting.page.limit = 0;  // An export finds its hits as it goes.
  LexiconResult found = find_lexicon(call.query, patterns.cleaned, counting);
  if (call.wants_json()) return respond_with_results(call, patterns, found);

  std::vector<Column> columns{{"pattern"}, {"total"}};
  const HitTable table(call);
  if (options.page.limit > 0) std::ranges::copy(table.columns(), std::back_inserter(columns));
  return export_rows(call, columns,
                     LexiconRows{call.query, std::move(patterns), options, std::move(found), table,
                                 columns.size()});
}

}  // namespace

Route lexicon_route() {
  return {
      .path = "/v1/lexicon",
      .methods = "GET POST",
      .summary = "Counts and hits for many patterns at once",
      .parameters =
          takes::repeatable("pattern", "A pattern, where there is no body.") +
          takes::choice("syntax", "`extended` reads each pattern as a query.", "simple extended") +
          takes::flag("whole_words", "Match words and phrases, not substrings.") +
          takes::choice(
              "algorithm",
              "One that is named reads even for a list that the index would answer sooner.",
              "auto kr aho-corasick") +
          takes::matching() +
          takes::paging("0", "Hits for each pattern; `all` streams CSV or text."),
      .body = R"({"patterns": ["string"]})",
      .takes_text_body = true,
      .reply = R"({"total": "integer", "matched": "integer", "false_matches": "integer",
                       "results": [{"pattern": "string", "total": "integer", "hits": ["Hit"]}]})",
      .answer = answer_lexicon};
}

}  // namespace verbete
