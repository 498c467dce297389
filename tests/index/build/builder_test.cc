#include "index/build/build.h"
#include "tests/index/naive_corpus.h"
#include "tests/index/vector_targets.h"

namespace verbete {
namespace {

void expect_index_of(const NaiveCorpus& corpus, const Index& index) {
  ASSERT_EQ(index.tokens.size(), corpus.words.size());
  std::map<std::string, std::vector<TokenId>> positions;
  for (TokenId token = 0; token < corpus.words.size(); ++token) {
    const NaiveCorpus::Word& word = corpus.words[token];
    ASSERT_EQ(index.vocabulary.spellings[index.tokens[token]], word.written);
    ASSERT_EQ(index.span_of({token, token + 1}), word.span);
    positions[word.key].push_back(token);
  }
  TermId term = 0;
  for (const auto& [key, tokens] : positions) {
    ASSERT_EQ(index.trie.find(key), term);
    const std::span<const TokenId> postings = index.postings.of(term++);
    ASSERT_EQ(std::vector(postings.begin(), postings.end()), tokens);
  }
  std::string folded;
  std::string expected;
  for (const Block& block : index.blocks)
    folded += block.search_text.text().substr(0, block.search_text.own_size());
  for (const Document& document : index.documents) expected += searchable(document.text);
  ASSERT_EQ(folded, expected);
}

TEST(Builder, GivesTheNaiveIndexWhateverTheThreadsBlocksAndVectors) {
  on_each_vector_target([] {
    for (unsigned seed = 0; seed < 24; ++seed) {
      const NaiveCorpus corpus(seed, seed % 2 == 0);
      expect_index_of(corpus, build_index(corpus.index.documents));
      expect_index_of(corpus, build_index(corpus.index.documents,
                                          {.threads = 1 + seed % 9, .block_bytes = 1 + seed}));
    }
  });
}

TEST(Builder, TakesAHugeWordAndAnEndlessLine) {
  const std::string word = repeat("á", 500'000);
  const Index index =
      build_index({{.id = "a", .text = word + repeat(" um dois", 300'000)}}, {.threads = 2});
  EXPECT_EQ(index.tokens.size(), 600'001U);
  EXPECT_EQ(index.trie.find(repeat("a", 500'000)), 0U);
  EXPECT_EQ(index.line_count(0), 1U);
}

TEST(LineTable, FindsTheLineOfEveryPosition) {
  Random random(5);
  for (const std::size_t longest : {1, 3, 80, 300, 2000}) {
    constexpr std::uint32_t kLast = 20'480;
    std::vector<LineTable::Line> expected;
    BitArray ends(kLast);
    for (LineTable::Line line{0, 0}; expected.size() <= kLast;) {
      expected.push_back(line);
      if (random.below(longest) != 0) continue;
      ends.add(expected.size() - 1);
      line = {line.number + 1, static_cast<std::uint32_t>(expected.size())};
    }
    const LineTable table(ends);
    for (std::uint32_t position = 0; position <= kLast; ++position) {
      ASSERT_EQ(table.line_at(position).number, expected[position].number);
      ASSERT_EQ(table.line_at(position).start, expected[position].start);
    }
  }
}

TEST(PositionSet, RanksAndSelectsDenseAndSparseMembers) {
  Random random(4);
  for (const std::size_t gap : {1, 3, 60, 5000}) {
    std::vector<std::uint32_t> members{static_cast<std::uint32_t>(gap - 1)};
    while (members.size() < 2000)
      members.push_back(members.back() + 1 + random.below(random.below(9) == 0 ? gap : 2));
    BitArray bits(members.back() + 1);
    for (const std::uint32_t member : members) bits.add(member);
    const PositionSet set(std::move(bits));
    ASSERT_EQ(set.size(), members.size());
    for (std::uint32_t n = 0; n < members.size(); ++n) {
      ASSERT_EQ(set.select(n), members[n]);
      ASSERT_EQ(set.rank(members[n]), n);
      ASSERT_EQ(set.rank(members[n] + 1), n + 1);
      ASSERT_EQ(set.last_up_to(members[n]), n);
      ASSERT_EQ(set.last_up_to(n + 1 < members.size() ? members[n + 1] - 1 : members[n]), n);
    }
  }
}

TEST(Builder, KnowsTheDocumentOfEveryToken) {
  Random random(5);
  std::vector<Document> documents;
  for (int n = 100; n < 400; ++n) {
    const std::size_t words = random.pick(std::array{0, 1, 24, 1000, 1024, 3000});
    documents.push_back({.id = std::to_string(n), .text = SharedText(repeat("a ", words))});
  }
  const Index index = build_index(std::move(documents), {.threads = 1});
  for (DocumentId id = 0; id < index.documents.size(); ++id) {
    for (IdRange rest = index.tokens_of(id); !rest.empty(); ++rest.begin)
      ASSERT_EQ(index.document_of(rest.begin), id);
  }
}

}  // namespace
}  // namespace verbete
