#include "index/query/core/lexicon.h"

#include "corpus/decode/clean.h"
#include "index/query/language/misreading.h"
#include "index/text/words.h"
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
  std::vector<QueryOptions::Kind> readings;
};

/// With `syntax=auto` each pattern stands alone: it is a query if it looks like one and parses, and
/// a piece of text if it has no word.
QueryOptions::Kind reading_of(const Call& call, std::string_view pattern) {
  using enum QueryOptions::Kind;
  const std::string_view syntax = call.arguments.text("syntax");
  const bool whole_words = call.arguments.flag("whole_words");
  if (syntax != "auto") return syntax == "extended" ? kExtended : whole_words ? kWords : kSubstring;
  if (find_simple_syntax(pattern).empty() && find_extended_syntax(pattern).empty())
    return whole_words && !split_words(pattern).empty() ? kWords : kSubstring;
  try {
    prepare(call.context, pattern, {kExtended});
    return kExtended;
  } catch (const QueryError&) {
    return kSubstring;
  }
}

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
    call.context.budget.hold(2 * (sizeof(std::string) + pattern.size()) + sizeof(Paged<Span>));
    patterns.readings.push_back(reading_of(call, patterns.cleaned.emplace_back(clean(pattern))));
  }
  return patterns;
}

/// About the first pattern that was probably misread. A substring that is found was meant.
Hint hint_for_patterns(const Call& call, const Patterns& patterns, const LexiconResult& found) {
  if (call.arguments.text("syntax") != "simple") return {};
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

/// A pattern with its total. In a table it has a row for each of its hits, or one with no hit.
struct PatternRow {
  std::string_view pattern;
  std::uint64_t total;
  std::optional<Hit> hit;
};

const Fields<PatternRow> kPatternFields{{"pattern", &PatternRow::pattern},
                                        {"total", &PatternRow::total}};

Response respond_with_results(const Call& call, const Patterns& patterns,
                              const LexiconResult& found, std::uint64_t total) {
  const auto matched = std::ranges::count_if(found.patterns, &Paged<Span>::total);
  JsonWriter json(256 + 56 * found.patterns.size());
  json.open('{').field("total", total).field("matched", matched);
  json.field("false_matches", found.false_matches);
  write_hint(json, call, hint_for_patterns(call, patterns, found));
  json.key("results").open('[');
  const auto hit_at = hit_maker(call);
  for (std::size_t i = 0; i < found.patterns.size(); ++i) {
    kPatternFields.write_members(json.open('{'), {patterns.given[i], found.patterns[i].total},
                                 call.index());
    if (call.arguments.text("syntax") == "auto")
      json.field("syntax", patterns.readings[i] == QueryOptions::Kind::kExtended ? "extended"
                           : patterns.readings[i] == QueryOptions::Kind::kWords  ? "simple"
                                                                                 : "substring");
    json.key("hits").open('[');
    for (const Span span : found.patterns[i].page) {
      call.context.budget.spend(kStringSteps * hit_fields().size());
      hit_fields().write(json, hit_at(span), call.index());
    }
    json.close(']').close('}');
  }
  return {.body = std::move(json.close(']').close('}')).finish()};
}

/// Gives the rows of a lexicon one at a time.
struct LexiconRows {
  std::optional<PatternRow> operator()() {
    std::optional<Hit> hit = next_hit ? next_hit() : std::nullopt;
    if (!hit) {
      if (begun == found.patterns.size()) return std::nullopt;
      next_hit = hits_of(begun++);
      hit = next_hit();
    }
    return PatternRow{patterns.given[begun - 1], found.patterns[begun - 1].total, hit};
  }

  std::function<std::optional<Hit>()> hits_of(std::size_t i) const {
    if (page.limit == Page::kAll && found.patterns[i].total > page.offset)
      return each_hit(
          context, prepare(context, patterns.cleaned[i], {patterns.readings[i]})->matches(context),
          page.offset, context_words);
    return [this, &spans = found.patterns[i].page, next = std::size_t{0}]() mutable {
      return next < spans.size() ? std::optional(make_hit(context, spans[next++], context_words))
                                 : std::nullopt;
    };
  }

  SearchContext context;
  std::uint32_t context_words;
  Page page;
  Patterns patterns;
  LexiconResult found;
  std::size_t begun = 0;
  std::function<std::optional<Hit>()> next_hit = nullptr;
};

Response answer_lexicon(const Call& call) {
  Patterns patterns = read_patterns(call);
  using enum LexiconOptions::Method;
  const std::string_view method = call.arguments.text("algorithm");
  LexiconOptions options{.method = method == "kr"     ? kKarpRabin
                                   : method == "auto" ? kFastest
                                                      : kAhoCorasick,
                         .page = call.page()};
  if (call.wants_everything()) options.page.limit = 0;  // An export finds its hits as it goes.
  if (std::ranges::count(patterns.readings, QueryOptions::Kind::kSubstring) <
      std::ssize(patterns.readings))
    options.find_each = [&](std::string_view text) {
      return prepare(call.context, text, {reading_of(call, text)})->matches(call.context);
    };
  LexiconResult found = find_lexicon(call.context, patterns.cleaned, options);
  std::uint64_t total = 0;
  for (const Paged<Span>& matches : found.patterns) total += matches.total;
  if (call.wants_json()) return respond_with_results(call, patterns, found, total);

  const auto rows = std::make_shared<LexiconRows>(LexiconRows{
      call.context, call.context_words(), call.page(), std::move(patterns), std::move(found)});
  const auto next_row = [rows] { return (*rows)(); };
  const auto hit_of = [](const PatternRow& row) { return row.hit ? &*row.hit : nullptr; };
  Response response = respond_with_table(
      call,
      call.page().limit == 0
          ? table_of(call, kPatternFields, {}, next_row)
          : table_of(call, kPatternFields + hit_fields(call).of<PatternRow>(hit_of),
                     hit_layout(call, "pattern total "), next_row),
      true);
  response.add_header("X-Total-Count", std::to_string(total));
  return response;
}

}  // namespace

Route lexicon_route() {
  return {.path = "/v1/lexicon",
          .methods = "GET POST",
          .summary = "Counts and hits for many patterns at once",
          .parameters =
              takes::repeatable("pattern", "A pattern, where there is no body.") +
              takes::choice(
                  "syntax",
                  "`extended` reads each pattern as a query, and `auto` each that looks like one.",
                  "simple extended auto") +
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
                       "results": [{"hits": ["Hit"], "syntax?": "string", )" +
                   kPatternFields.members() + "}]}",
          .answer = answer_lexicon};
}

}  // namespace verbete
