#include "index/build/build.h"
#include "index/query/core/substring.h"
#include "index/query/core/word.h"
#include "index/query/language/search.h"
#include "tests/index/naive_corpus.h"

namespace verbete {
namespace {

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
    const Query query{index, scope, {}, budget};
    expect_walk(index, *find_word(query, "mar"), places_of(" ", "mar"), random);
    expect_walk(index, *find_word(query, "arara amar"), places_of("", "arara amar"), random);
    for (const char* either : {"mar|rama", "m*", "mar NEAR/1 *"})
      expect_walk(index, *find_matches(query, Search(query, either, {})), places_of(" ", "mar"),
                  random);
    for (const char* pattern : {"ar", "ra a", ", "}) {
      expect_walk(index, *find_substring(query, plan_substring(query, pattern)),
                  places_of("", pattern), random);
      expect_walk(index, *scan_for_substring(query, pattern, *find_algorithm("bm")),
                  places_of("", pattern), random);
    }
  }
}

}  // namespace
}  // namespace verbete
