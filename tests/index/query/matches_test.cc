#include "index/build/build.h"
#include "index/query/core/substring.h"
#include "index/query/core/word.h"
#include "index/query/language/query.h"
#include "tests/index/naive_corpus.h"

namespace verbete {
namespace {

/// After a restart, the matches that begin in a random stretch of tokens are all there again.
void expect_restart(const Index& index, Matches& matches, const std::vector<Span>& all,
                    Random& random) {
  const TokenId first = Match::of(index, random.pick(all)).words.begin - 1;
  const IdRange tokens{first, static_cast<TokenId>(first + 2 + random.below(3000))};
  const auto lies_outside = [&](Span span) {
    return !tokens.contains(Match::of(index, span).words.begin);
  };
  matches.restart(tokens);
  std::vector<Span> found = matches.page(index, {0, Page::kAll}).page;
  std::vector<Span> expected = all;
  std::erase_if(found, lies_outside);
  std::erase_if(expected, lies_outside);
  EXPECT_EQ(found, expected);
}

/// Skips and reads by turns, in steps of every size.
void expect_walk(const Index& index, Matches& matches, const std::vector<Span>& all,
                 Random& random) {
  for (std::size_t at = 0; at <= all.size() && !testing::Test::HasFailure();) {
    const std::size_t step = 1 + random.below(random.pick(std::array{3, 700, 60'000}));
    const std::size_t left = std::min(step, all.size() - at);
    if (random.below(3) > 0) {
      ASSERT_EQ(matches.skip(step), left);
    } else {
      std::vector<Match> read(step);
      ASSERT_EQ(matches.read(read), left);
      for (std::size_t i = 0; i < left; ++i) ASSERT_EQ(read[i].span(index), all[at + i]);
    }
    at += step;
  }
  expect_restart(index, matches, all, random);
}

TEST(Matches, EverySourceSkipsAndReadsInOrderHoweverUnevenlyTheyLie) {
  Random random(3);
  const std::array dense{"mar ", "amar ", "arara ", "mar, "};
  const std::string sparse = repeat("sol ", 30'000);
  const std::string text =
      "amar mar " + sparse + random.text(dense, 120'000) + sparse + repeat("ar", 40'000) + " mar";
  const Index index = build_index(
      {{.id = "a", .text = sparse}, {.id = "b", .text = text}, {.id = "c", .text = sparse}},
      {.block_bytes = 9000});
  const auto places_of = [&](std::string_view before, std::string_view pattern) {
    std::vector<Span> spans;
    const std::string sought = std::string(before).append(pattern);
    for (auto at = text.find(sought); at != std::string::npos; at = text.find(sought, at + 1))
      spans.push_back({1, static_cast<ByteOffset>(at + before.size()),
                       static_cast<ByteOffset>(at + sought.size())});
    return spans;
  };
  for (const Scope& scope : {Scope(index), Scope(index, {{1, 2}})}) {
    Budget budget;
    const SearchContext context{index, scope, {}, budget};
    expect_walk(index, *find_word(context, "mar"), places_of(" ", "mar"), random);
    expect_walk(index, *find_word(context, "arara amar"), places_of("", "arara amar"), random);
    for (const char* either : {"mar|rama", "m*", "mar NEAR/1 *"})
      expect_walk(index, *prepare(context, either)->matches(context), places_of(" ", "mar"),
                  random);
    for (const char* pattern : {"ar", "ra a", ", "}) {
      expect_walk(index, *find_substring(context, plan_substring(context, pattern)),
                  places_of("", pattern), random);
      expect_walk(index, *scan_for_substring(context, pattern, *find_algorithm("bm")),
                  places_of("", pattern), random);
    }
  }
}

}  // namespace
}  // namespace verbete
