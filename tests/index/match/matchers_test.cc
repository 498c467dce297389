#include <map>

#include "index/match/aho_corasick.h"
#include "index/match/algorithms.h"
#include "index/match/karp_rabin_set.h"
#include "tests/index/vector_targets.h"
#include "tests/support/texts.h"

namespace verbete {
namespace {

using Offsets = std::vector<std::size_t>;

struct Recorder final : MatchSink, SearchObserver {
  void found(std::size_t offset) override { offsets.push_back(offset); }
  void compared(std::size_t, bool) override { ++comparisons; }
  void shifted(std::size_t window, std::size_t, std::string_view) override {
    windows.push_back(window);
  }
  Offsets offsets;
  Offsets windows;
  std::size_t comparisons = 0;
};

Offsets naive_offsets(std::string_view pattern, std::string_view text) {
  Offsets offsets;
  for (auto at = text.find(pattern); at != std::string_view::npos; at = text.find(pattern, at + 1))
    offsets.push_back(at);
  return offsets;
}

Offsets find(const Matcher& matcher, std::string_view text) {
  const std::vector<char> exact(text.begin(), text.end());  // So that a sanitizer sees any overrun.
  Recorder recorder;
  matcher.find({exact.data(), exact.size()}, recorder);
  return recorder.offsets;
}

Recorder observe(const Matcher& matcher, std::string_view text) {
  Recorder recorder;
  matcher.observe(text, recorder, recorder);
  return recorder;
}

std::string fibonacci(std::size_t size) {
  std::string text = "ab";
  for (std::string before = "a"; text.size() < size;) before = std::exchange(text, text + before);
  return text.substr(0, size);
}

/// Runs of one letter, Fibonacci strings and periodic patterns, as pattern and text.
std::vector<std::pair<std::string, std::string>> adversaries() {
  std::vector<std::pair<std::string, std::string>> pairs;
  for (const std::size_t k : {1, 2, 4, 7, 20, 44}) {
    const std::string run = repeat("a", k);
    for (const std::string& pattern :
         {run, run + "b", "b" + run, run + "b" + run, repeat(run + "b", 2) + run, repeat("ab", k),
          repeat("aba", k), fibonacci(2 * k)}) {
      for (const std::string& unit : {run, pattern, pattern + "a", "a" + run + "b",
                                      pattern.substr(1) + "b", fibonacci(2000)}) {
        pairs.emplace_back(pattern, repeat(unit, 2000 / unit.size()));
      }
    }
  }
  return pairs;
}

class EveryMatcher : public testing::TestWithParam<std::size_t> {
 protected:
  static std::unique_ptr<Matcher> prepare(std::string_view pattern) {
    return algorithms()[GetParam()].prepare(pattern);
  }
};

INSTANTIATE_TEST_SUITE_P(, EveryMatcher, testing::Range<std::size_t>(0, algorithms().size()),
                         [](const auto& row) {
                           std::string name(algorithms()[row.param].name);
                           std::erase(name, '-');
                           return name;
                         });

TEST_P(EveryMatcher, FindsTheWorkedExamples) {
  EXPECT_EQ(find(*prepare("baba"), "bbababacba"), (Offsets{1, 3}));
  EXPECT_EQ(find(*prepare("andando"), "as andorinhas andam andando alto"), Offsets{20});
  EXPECT_EQ(find(*prepare("abcd"), "abc"), Offsets{});
}

TEST_P(EveryMatcher, AgreesWithNaiveOnEverySmallPatternAndText) {
  using namespace std::string_view_literals;
  for (const auto& [letters, longest_pattern, longest_text] :
       {std::tuple("ab"sv, 6, 10), std::tuple("a\0\xFF"sv, 4, 6)}) {
    const std::vector<std::string> texts = all_strings(letters, longest_text);
    for (const std::string& pattern : all_strings(letters, longest_pattern)) {
      if (pattern.empty()) continue;
      const auto matcher = prepare(pattern);
      for (const std::string& text : texts)
        ASSERT_EQ(find(*matcher, text), naive_offsets(pattern, text)) << pattern << " in " << text;
    }
  }
}

TEST_P(EveryMatcher, AgreesWithNaiveOnRepetitiveTextsWatchedOrNot) {
  for (const auto& [pattern, text] : adversaries()) {
    const auto matcher = prepare(pattern);
    const Offsets expected = naive_offsets(pattern, text);
    ASSERT_EQ(find(*matcher, text), expected) << pattern;
    ASSERT_EQ(observe(*matcher, text).offsets, expected) << pattern;
  }
}

TEST(VectorMatchers, AgreeWithNaiveAtEveryLengthAroundAVectorsEdge) {
  on_each_vector_target([] {
    Random random(2);
    for (std::size_t size = 0; size < 4500; size += size < 270 ? 1 : 191) {
      const std::string text =
          random.text(std::string_view(size % 2 == 0 ? "ab" : "abc\xE9"), size);
      for (const std::size_t length : {1, 2, 3, 5, 15, 16, 17, 31, 32, 33, 63, 64, 65}) {
        if (length > size) break;
        for (const std::size_t at :
             {std::size_t{0}, size - length, random.below(size - length + 1)}) {
          const std::string pattern = text.substr(at, length);
          ASSERT_EQ(find(*boyer_moore(pattern), text), naive_offsets(pattern, text))
              << size << " " << length;
          ASSERT_EQ(find(*karp_rabin(pattern), text), naive_offsets(pattern, text))
              << size << " " << length;
        }
      }
    }
  });
}

TEST(Matchers, KeepToTheirPublishedBounds) {
  // Of comparisons, in halves of the text's length. Karp-Rabin's is ours: it stays linear.
  const std::map<std::string, std::size_t> bounds{{"kmp", 4},
                                                  {"bm", 6},
                                                  {"bm-good-suffix", 6},
                                                  {"apostolico-giancarlo", 4},
                                                  {"two-way", 4},
                                                  {"colussi", 3},
                                                  {"kr", 4},
                                                  {"kmp-strong", 4},
                                                  {"baeza-yates", 4},
                                                  {"bm-period", 6},
                                                  {"kmp-automaton", 2},
                                                  {"bm-automaton", 2}};
  for (const auto& [pattern, text] : adversaries()) {
    for (const auto& [name, halves] : bounds) {
      ASSERT_LE(observe(*find_algorithm(name)->prepare(pattern), text).comparisons,
                halves * text.size() / 2)
          << name << " " << pattern;
    }
  }
  EXPECT_EQ(observe(*naive("aaab"), repeat("a", 103)).comparisons, 400U);
}

TEST(Matchers, GiveTheTextbooksFigures) {
  const auto run = [](std::string_view name, std::string_view pattern = "andando",
                      std::string_view text = "as andorinhas andam andando alto") {
    return observe(*find_algorithm(name)->prepare(pattern), text);
  };
  for (const auto& [name, expected] : {std::pair("baeza-yates", 16U),
                                       {"bm-automaton", 13},
                                       {"smith-adaptive", 14},
                                       {"naive-backward", 37},
                                       {"sunday-backward", 15},
                                       {"kmp-automaton", 32}})
    EXPECT_EQ(run(name).comparisons, expected) << name;
  EXPECT_EQ(run("horspool-grams").windows, (Offsets{0, 6, 12, 18, 20}));
  EXPECT_EQ(run("kmp-strong", "aaaaa", "aaaabaaaaa").comparisons, 10U);
  EXPECT_EQ(run("kmp", "aaaaa", "aaaabaaaaa").comparisons, 14U);
  EXPECT_EQ(run("good-suffix-weak", "abab", "aabbaabbabab").comparisons, 15U);
  EXPECT_EQ(run("bm-good-suffix", "abab", "aabbaabbabab").comparisons, 8U);
  EXPECT_EQ(run("bm-period", "badbacbacba", repeat("bacbae", 5)).windows, (Offsets{0, 9, 18}));
  EXPECT_EQ(run("bm-period", "badbacbacba", repeat("bacbae", 5)).comparisons, 15U);
  EXPECT_EQ(run("bm", "badbacbacba", repeat("bacbae", 5)).comparisons, 24U);
  EXPECT_EQ(run("baeza-yates", "bababaabba", "bababababaabba").offsets, Offsets{4});
}

TEST(Matchers, HaveTheTextbooksTables) {
  EXPECT_EQ(std::get<PlaceTable>(knuth_morris_pratt("abcaabcaba")->tables()["strong_border"]),
            (PlaceTable{-1, 0, 0, -1, 1, 0, 0, -1, 4, 2, 1}));
  ByteRows moves = std::get<ByteRows>(prefix_automaton("abcaabcaba")->tables()["transition"]);
  for (auto& row : moves) row.second.erase(row.second.begin(), row.second.begin() + 8);
  EXPECT_EQ(moves, (ByteRows{{'a', {5, 10, 1}}, {'b', {9, 0, 2}}, {'c', {0, 3, 0}}}));
  EXPECT_EQ(std::get<std::int64_t>(boyer_moore_automaton("aab")->tables()["states"]), 5);
}

TEST(Automata, StayExactOnceALongPatternHasFilledTheirBudget) {
  Random random(4);
  const std::string text =
      fibonacci(30'000) + random.text(std::string_view("aab"), 60'000) + fibonacci(9000);
  for (const std::string& pattern :
       {fibonacci(5000), text.substr(40'000, 3000), text.substr(50'000, 90)}) {
    for (const auto& matcher : {prefix_automaton(pattern), boyer_moore_automaton(pattern)}) {
      const Recorder seen = observe(*matcher, text);
      EXPECT_EQ(seen.offsets, naive_offsets(pattern, text));
      EXPECT_LE(seen.comparisons, text.size());
    }
  }
  const Tables tables = boyer_moore_automaton(text.substr(40'000, 3000))->tables();
  EXPECT_LT(std::get<std::int64_t>(tables.at("states_at_least")) * 3000 / 4, kAutomatonBytes);
}

TEST(KarpRabin, VerifiesWhatATinyModulusConfuses) {
  for (const std::uint64_t modulus : {2, 3, 7}) {
    for (const auto& [pattern, text] : adversaries()) {
      ASSERT_EQ(find(*karp_rabin_with(pattern, {.base = 2, .modulus = modulus}), text),
                naive_offsets(pattern, text))
          << pattern;
    }
  }
}

struct SetRecorder final : PatternSet::Sink {
  SetRecorder(const PatternSet& searched, std::size_t patterns)
      : set(searched), offsets(patterns), counts(patterns) {}
  void found(PatternSet::PatternId pattern, std::size_t offset) override {
    ++counts[pattern];
    for (; pattern != PatternSet::kNone; pattern = set.shorter(pattern))
      offsets[pattern].push_back(offset);
  }
  const PatternSet& set;
  std::vector<Offsets> offsets;
  std::vector<std::uint64_t> counts;
};

TEST(PatternSets, FindPatternsOfMixedLengthsEvenWithFewHashBitsOrRows) {
  Random random(3);
  std::map<int, std::size_t> false_matches;
  for (int round = 0; round < 300; ++round) {
    const std::string text =
        round % 5 == 0 ? fibonacci(900)
                       : random.text(std::string_view(round % 2 == 0 ? "aaab" : "ab\xC3"), 900);
    std::vector<std::string_view> patterns(1 + random.below(40));
    for (auto& pattern : patterns)
      pattern = std::string_view(text).substr(random.below(800),
                                              1 + random.below(round % 3 == 0 ? 90 : 12));
    const int bits = std::array{64, 2, 5}[round / 3 % 3];
    const KarpRabinSet hashing(patterns, bits);
    const AhoCorasick automaton(patterns, bits * bits);
    for (const PatternSet* set : std::array<const PatternSet*, 2>{&hashing, &automaton}) {
      SetRecorder recorder(*set, patterns.size());
      false_matches[bits] += set->find(text, text.size(), recorder);
      set->complete_counts(recorder.counts);
      for (PatternSet::PatternId id = 0; id < patterns.size(); ++id) {
        const Offsets expected = naive_offsets(patterns[id], text);
        ASSERT_EQ(recorder.offsets[set->representative(id)], expected) << round;
        ASSERT_EQ(recorder.counts[id], expected.size()) << round;
      }
    }
  }
  EXPECT_GT(false_matches[2], 0U);
  EXPECT_EQ(false_matches[64], 0U);
}

TEST(AhoCorasick, FindsPatternsThatEndOrBeginTogether) {
  const std::vector<std::string_view> patterns{"he", "she", "his", "hers"};
  const AhoCorasick set(patterns);
  SetRecorder recorder(set, patterns.size());
  set.find("ushers", 6, recorder);
  EXPECT_EQ(recorder.offsets, (std::vector<Offsets>{{2}, {1}, {}, {2}}));
}

}  // namespace
}  // namespace verbete
