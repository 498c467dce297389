// Word, prefix, LCP, substring and lexicon against their naive versions, on random corpora.

#include <set>

#include "corpus/base/ascii.h"
#include "corpus/base/utf8.h"
#include "index/build/build.h"
#include "index/query/core/hit.h"
#include "index/query/core/lcp.h"
#include "index/query/core/lexicon.h"
#include "index/query/core/prefix.h"
#include "index/query/core/substring.h"
#include "index/query/core/word.h"
#include "index/text/words.h"
#include "tests/index/naive_corpus.h"

namespace verbete {
namespace {

TEST(Word, AgreesWithNaive) {
  on_random_corpora(20, [](NaiveCorpus& corpus) {
    const std::string text = corpus.random_piece(14);
    if (split_words(text).empty()) return;
    SCOPED_TRACE(text);
    const Page page = corpus.random_page();
    expect_page(corpus.index, find_word(corpus.context(), text), corpus.find_phrase(text), page);
  });
}

TEST(Word, IsCountedAndPagedInAScopeOfManyRanges) {
  Random random(8);
  std::vector<Document> documents(120);
  for (Document& document : documents)
    document.text = random.text(std::array{"mar ", "sol ", "mar ", ". "}, random.below(9));
  const Index index = build_index(std::move(documents));
  Budget budget;
  const Scope whole(index);
  const std::vector<Span> all =
      find_word({index, whole, {}, budget}, "mar")->page(index, {0, 1000}).page;
  for (int round = 0; round < 200; ++round) {
    std::vector<IdRange> ranges;
    std::vector<Span> expected;
    for (DocumentId id = random.below(3); id < 120; id += 1 + random.below(1 + round % 30)) {
      ranges.push_back({id, id + 1});
      std::copy_if(all.begin(), all.end(), std::back_inserter(expected),
                   [&](Span span) { return span.document == id; });
    }
    const Page page{random.below(20), random.below(20)};
    expect_page(index, find_word({index, Scope(index, ranges), {}, budget}, "mar"), expected, page);
  }
}

TEST(PrefixAndLcp, AgreeWithNaive) {
  on_random_corpora(10, [](NaiveCorpus& corpus) {
    const std::string& whole = corpus.random_word().key;
    const std::string prefix = whole.substr(0, character_start(whole, corpus.random.below(4)));
    if (key_of(prefix) != prefix) return;
    std::map<std::string, std::uint64_t> counts;
    for (const NaiveCorpus::Word& word : corpus.words) {
      if (corpus.in_scope(word.span.document) && word.key.starts_with(prefix)) ++counts[word.key];
    }
    std::vector<std::pair<std::string, std::uint64_t>> expected(counts.begin(), counts.end());

    const LcpResult lcp = find_lcp(corpus.context(), prefix);
    EXPECT_EQ(lcp.words, counts.size());
    EXPECT_EQ(
        lcp.lcp.value_or("none"),
        counts.empty() ? "none" : common_prefix(expected.front().first, expected.back().first));

    for (const PrefixOrder order : {PrefixOrder::kAlpha, PrefixOrder::kCount}) {
      const Page page{corpus.random.below(3), corpus.random.below(9)};
      const PrefixResult found = find_prefix(corpus.context(), prefix, order, page);
      decltype(expected) listed;
      for (const CountedTerm& word : found.page)
        listed.emplace_back(corpus.index.vocabulary.keys[word.term], word.count);
      EXPECT_EQ(found.total, counts.size());
      EXPECT_EQ(listed, slice(expected, page));
      std::stable_sort(expected.begin(), expected.end(),
                       [](const auto& a, const auto& b) { return a.second > b.second; });
    }
  });
}

TEST(Substring, EveryPlanAndAlgorithmAgreesWithNaive) {
  std::set<std::string_view> plans;
  on_random_corpora(30, [&](NaiveCorpus& corpus) {
    const std::string text = corpus.random_piece(corpus.random.pick(std::array{3, 6, 12, 30, 600}));
    if (searchable(text).empty()) return;
    SCOPED_TRACE(text);
    const std::vector<Span> expected = corpus.find_substring(text);
    const Page page = corpus.random_page();
    SubstringPlan plan = plan_substring(corpus.context(), text);
    // On so small a corpus the planner would mostly scan.
    if (plan.kind == SubstringPlan::Kind::kScan && !plan.phrase.empty())
      plan.kind = SubstringPlan::Kind::kAnchor;
    plans.insert(plan.name());
    // The first rounds do without the tables of gaps and grams.
    if (corpus.random.below(10) == 0)
      corpus.index.tables->grams.build(corpus.index), corpus.index.tables->gaps.build(corpus.index);
    expect_page(corpus.index, find_substring(corpus.context(), plan), expected, page);
    expect_page(
        corpus.index,
        scan_for_substring(corpus.context(), plan.pattern, corpus.random.pick(algorithms())),
        expected, page);
  });
  EXPECT_EQ(plans, (std::set<std::string_view>{"anchor", "scan", "vocabulary"}));
}

TEST(Lexicon, AgreesWithNaiveEvenWhenHashesCollide) {
  std::uint64_t false_matches = 0;
  on_random_corpora(3, [&](NaiveCorpus& corpus) {
    Random& random = corpus.random;
    const bool whole_words = random.below(3) == 0;
    LexiconOptions options{static_cast<LexiconOptions::Method>(random.below(3)),
                           corpus.random_page(), random.below(2) == 0 ? 64 : 3};
    if (whole_words)
      options.find_each = [&](std::string_view text) { return find_word(corpus.context(), text); };
    std::vector<std::string> patterns{"mar", "ausente", "MAR"};
    while (patterns.size() < 15) {
      std::string piece = corpus.random_piece(random.pick(std::array{4, 10, 400}));
      if (whole_words ? !split_words(piece).empty() : !searchable(piece).empty())
        patterns.push_back(std::move(piece));
    }
    const LexiconResult found = find_lexicon(corpus.context(), patterns, options);
    false_matches += found.false_matches;
    for (std::size_t i = 0; i < patterns.size(); ++i) {
      SCOPED_TRACE(patterns[i]);
      expect_page(
          found.patterns.at(i),
          whole_words ? corpus.find_phrase(patterns[i]) : corpus.find_substring(patterns[i]),
          options.page);
    }
  });
  EXPECT_GT(false_matches, 0U);
}

TEST(Hit, HasTheNaiveLinePositionAndContext) {
  on_random_corpora(20, [](NaiveCorpus& corpus) {
    const Span span = corpus.random_word().span;
    const std::string_view text = corpus.index.documents[span.document].text;
    const std::uint32_t context = 1 + corpus.random.below(9);
    const std::string_view before = text.substr(0, span.start);
    const std::string_view after = text.substr(span.end);
    const std::vector<std::string_view> left = split_words(before);
    const std::vector<std::string_view> right = split_words(after);

    const Hit hit = make_hit(corpus.context(), span, context);
    EXPECT_EQ(hit.line, std::count(before.begin(), before.end(), '\n') + 1);
    EXPECT_EQ(hit.position, split_words(before.substr(before.rfind('\n') + 1)).size() + 1);
    EXPECT_EQ(
        hit.left,
        before.substr(left.size() < context ? 0 : offset_in(before, left[left.size() - context])));
    EXPECT_EQ(hit.right, right.size() < context
                             ? after
                             : after.substr(0, offset_in(after, right[context - 1]) +
                                                   right[context - 1].size()));
  });
}

TEST(Deadline, StopsAQuadraticScanButNotALinearOne) {
  // The naive matcher needs some 30,000 million comparisons here, and the others 4 million.
  const Index index = build_index({{.id = "a", .text = repeat("a", 4'000'000)}});
  const auto count_with = [&](const char* name) {
    Budget budget(Budget::Clock::now() + std::chrono::seconds(2));
    return scan_for_substring({index, Scope(index), {}, budget}, repeat("a", 8000),
                              *find_algorithm(name))
        ->count();
  };
  EXPECT_THROW(count_with("naive"), DeadlineExceeded);
  for (const char* name : {"bm", "kr", "kmp"}) EXPECT_EQ(count_with(name), 3'992'001U) << name;
}

TEST(Deadline, ThatHasPassedStopsEveryMatcher) {
  const Index index = build_index({{.id = "a", .text = repeat("a", 400'000)}});
  Budget past(Budget::Clock::now());
  for (const Algorithm& algorithm : algorithms()) {
    EXPECT_THROW(scan_for_substring({index, Scope(index), {}, past}, "ab", algorithm)->count(),
                 DeadlineExceeded)
        << algorithm.name;
  }
}

}  // namespace
}  // namespace verbete
