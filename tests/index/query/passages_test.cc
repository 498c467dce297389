#include "index/query/passages/passages.h"

#include <cmath>
#include <map>
#include <set>

#include "corpus/base/ascii.h"
#include "tests/index/naive_book.h"

namespace verbete {
namespace {

/// The fewest consecutive words of `places` that hold all of its `keys` different keys.
double tightest_stretch(const std::map<std::size_t, std::string>& places, std::size_t keys) {
  std::size_t tightest = SIZE_MAX;
  for (auto first = places.begin(); first != places.end(); ++first) {
    std::set<std::string> seen;
    for (auto last = first; last != places.end(); ++last) {
      seen.insert(last->second);
      if (seen.size() == keys) tightest = std::min(tightest, last->first - first->first + 1);
    }
  }
  return static_cast<double>(tightest);
}

/// Scores every paragraph by the textbook's formula, and sorts them all.
std::vector<ScoredParagraph> rank_naively(const NaiveBook& book, const std::set<std::string>& keys,
                                          bool needs_all) {
  std::vector<double> lengths(book.words.back().paragraph + 1);
  std::map<std::size_t, std::map<std::size_t, std::string>> places;
  std::map<std::string, std::map<std::size_t, double>> counts;
  for (std::size_t at = 0; at < book.words.size(); ++at) {
    const NaiveBook::Word& word = book.words[at];
    ++lengths[word.paragraph];
    if (!word.in_scope || !keys.contains(word.key)) continue;
    places[word.paragraph][at] = word.key;
    ++counts[word.key][word.paragraph];
  }
  const double all = lengths.size();
  std::vector<ScoredParagraph> ranking;
  for (const auto& [paragraph, matches] : places) {
    double score = 0;
    std::size_t present = 0;
    for (const auto& [key, by_paragraph] : counts) {
      if (!by_paragraph.contains(paragraph)) continue;
      ++present;
      const double count = by_paragraph.at(paragraph);
      const double holding = by_paragraph.size();
      score += std::log(1 + (all - holding + 0.5) / (holding + 0.5)) * count * 2.2 /
               (count + 1.2 * (0.25 + 0.75 * lengths[paragraph] * all / book.words.size()));
    }
    if (present > 1) score *= 1 + present / tightest_stretch(matches, present);
    if (!needs_all || present == keys.size())
      ranking.push_back({static_cast<ParagraphId>(paragraph), score});
  }
  std::sort(ranking.begin(), ranking.end());
  return ranking;
}

TEST(Passages, AreThePageThatScoringEveryParagraphGives) {
  on_random_books(15, [](NaiveBook& book) {
    book.within = Within::kDocument;
    std::set<std::string> keys;
    for (std::size_t left = 1 + book.random.below(3); left > 0; --left)
      keys.insert(book.random_key());
    const bool needs_all = book.random.below(2) == 0;
    const bool by_document = book.random.below(3) == 0;
    const std::string text = join(keys, needs_all ? " " : " OR ");
    SCOPED_TRACE(text);

    std::vector<ScoredParagraph> expected = rank_naively(book, keys, needs_all);
    std::map<ParagraphId, double> scores;
    for (const ScoredParagraph each : expected) scores[each.id] = each.score;
    std::set<DocumentId> seen;
    std::erase_if(expected, [&](ScoredParagraph each) {
      return by_document &&
             !seen.insert(book.words[book.index.paragraph_tokens(each.id).begin].document).second;
    });
    const Page page{book.random.below(3), 1 + book.random.below(6)};
    const auto found = Passages(book.context(),
                                prepare(book.context(), text,
                                        {.kind = QueryOptions::Kind::kExtended, .any_order = true}))
                           .rank(page, by_document);
    EXPECT_EQ(found.total, expected.size());
    expected = slice(expected, page);
    ASSERT_EQ(found.page.size(), expected.size());
    for (std::size_t i = 0; i < expected.size(); ++i) {
      EXPECT_NEAR(found.page[i].best[0].score, expected[i].score, 1e-9);
      EXPECT_NEAR(scores[found.page[i].best[0].id], expected[i].score, 1e-9);
    }
  });
}

}  // namespace
}  // namespace verbete
