#include "index/query/find/finder.h"

#include <gtest/gtest.h>

#include <map>
#include <set>

#include "corpus/base/ascii.h"
#include "corpus/shelf/loader.h"
#include "index/build/build.h"
#include "index/library/library.h"
#include "index/text/slip.h"
#include "tests/support/texts.h"

namespace verbete {
namespace {

/// A few little words, and many others in three forms. The first are far commoner than the last.
/// Each `topic` has commoner words of its own.
std::string skewed_word(Random& random, std::size_t topic = 0) {
  if (random.below(4) == 0) return random.pick(std::array{"of", "the", "a"});
  const std::size_t rank =
      (12 * topic + random.below(1 + random.below(1 + random.below(30)))) % 180;
  return std::string{"bdfgmp"[rank % 6], "aeiou"[rank / 6 % 5], "lnrtvk"[rank / 30]} + "ock" +
         random.pick(std::array{"", "", "s", "ing"});
}

std::string skewed_words(Random& random, std::size_t most, std::size_t topic = 0) {
  std::vector<std::string> words(1 + random.below(most));
  for (std::string& word : words) word = skewed_word(random, random.below(2) * topic);
  return join(words, " ");
}

/// Titles, authors, tags and chapters' names are all made of the text's words.
std::unique_ptr<Library> random_library(Random& random, std::size_t most_paragraphs) {
  const std::array authors{skewed_words(random, 2), skewed_words(random, 2),
                           skewed_words(random, 2)};
  std::map<std::string, std::string> texts;
  for (std::size_t works = 2 + random.below(14); works > 0; --works) {
    std::string& text = texts[std::to_string(works) + ".md"];
    text = "---\nlanguage: en\ntitle: " + skewed_words(random, 3);
    text += "\nauthor: " + random.pick(authors);
    text += "\ntags: [" + skewed_word(random) + "]\n---\n\n";
    for (std::size_t chapter = 1, chapters = 1 + random.below(4); chapter <= chapters; ++chapter) {
      text += "## Chapter " + std::to_string(chapter) + ". " + skewed_words(random, 2) + "\n\n";
      for (std::size_t n = 1 + random.below(most_paragraphs); n > 0; --n)
        text += skewed_words(random, random.below(200) == 0 ? 900 : 20, works) + ".\n\n";
    }
  }
  std::vector<MemoryFile> files;
  files.reserve(texts.size());
  for (const auto& [name, text] : texts) files.push_back({name, text});
  return std::make_unique<Library>(build_index(load_files(files).documents, {.threads = 1}),
                                   WordLists{"en", "", "balock, dalock falock\n"});
}

std::string random_query(Random& random, const Index& index) {
  // Some have more words than a tally has bits.
  if (random.below(8) == 0) return skewed_words(random, 40, random.below(index.documents.size()));
  std::string query;
  for (std::size_t parts = 1 + random.below(4); parts > 0; --parts) {
    const Document& work = random.pick(index.documents);
    const std::string words = skewed_words(random, 3, random.below(index.documents.size()));
    const std::array<std::string, 12> choices{work.title,
                                              std::string(work.field("author").value_or("")),
                                              "chapter 2",
                                              words,
                                              words,
                                              words,
                                              words,
                                              words,
                                              '"' + words + '"',
                                              "-" + skewed_word(random),
                                              "x" + words,
                                              "bal*"};
    query += random.pick(choices) + ' ';
  }
  return query;
}

/// Every place and every passage with its score, best first. It knows nothing of bounds.
std::vector<Result> score_everything(const Finder& finder, bool by_work) {
  const Places& places = finder.tables.places;
  std::vector<Result> all;
  for (Result result : finder.scorer.places()) {
    const Place& place = places.all[result.place];
    result.work = place.document;
    result.passage = place.opening;
    result.order = places.list_order[result.work];
    if (finder.context.scope.holds_document(result.work) && finder.admits(result))
      all.push_back(result);
  }
  for (PassageId id = 0; id < places.passages.size(); ++id) {
    const PassageWords found = finder.reader.read(places.passages.tokens_of(id));
    if (found.telling == 0 || places.passages.is_apparatus(id) ||
        !finder.context.scope.holds_document(places.passages.work_of(id)))
      continue;
    all.push_back({.score = finder.scorer.passage_score(id, found),
                   .passage = id,
                   .work = places.passages.work_of(id),
                   .order = static_cast<std::uint32_t>(places.works.size() + id)});
  }
  std::sort(all.begin(), all.end());
  std::vector<Result> ranking;
  std::map<DocumentId, std::set<PassageId>> seen;
  for (Result result : all) {
    if (!seen[result.work].insert(result.passage).second ||
        (by_work && seen[result.work].size() > 1))
      continue;
    if (seen[result.work].size() > 3) result.score *= weights::kCrowding;
    if (result.score > 0) ranking.push_back(result);
  }
  std::sort(ranking.begin(), ranking.end());
  return ranking;
}

struct ResultCounts {
  std::size_t places = 0;
  std::size_t passages = 0;
};

/// Compares the first pages, which have random sizes, and counts the results on them.
void compare_pages(const Library& library, const Scope& scope, const std::string& text,
                   bool by_work, Random& random, ResultCounts& counts) {
  SCOPED_TRACE(text);
  Budget budget;
  const Finder finder({library.index, scope, {}, budget}, library.find_tables.build(library.index),
                      text);
  const std::vector<Result> wanted = score_everything(finder, by_work);
  for (Page page{0, 1}; page.offset <= std::min<std::size_t>(wanted.size(), 40);) {
    const Paged<Ranked<Result>> found = finder.rank(page, by_work);
    ASSERT_EQ(found.page.size(), std::min(page.limit, wanted.size() - page.offset));
    ASSERT_EQ(found.total > page.reach(), wanted.size() > page.reach());
    for (std::size_t i = 0; i < found.page.size(); ++i) {
      const Result& result = found.page[i].best[0];
      ASSERT_EQ(result.score, wanted[page.offset + i].score);
      ASSERT_EQ(result.passage, wanted[page.offset + i].passage);
      ASSERT_EQ(result.place, wanted[page.offset + i].place);
      ++(result.place == Place::kNone ? counts.passages : counts.places);
    }
    page = {page.reach(), 1 + random.below(20)};
  }
}

ResultCounts compare_random_queries(const Library& library, Random& random, int rounds) {
  const Index& index = library.index;
  const Scope some(index, {{1, static_cast<DocumentId>(1 + index.documents.size() / 2)}});
  ResultCounts counts;
  for (int round = 0; round < rounds; ++round) {
    compare_pages(library, round % 4 == 0 ? some : library.everything, random_query(random, index),
                  round % 5 == 0, random, counts);
  }
  return counts;
}

TEST(Finder, GivesThePagesThatScoringEverythingGives) {
  ResultCounts all;
  for (unsigned seed = 0; seed < 30; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const ResultCounts counts =
        compare_random_queries(*random_library(random, seed % 5 == 0 ? 1500 : 30), random, 40);
    all = {all.places + counts.places, all.passages + counts.passages};
  }
  EXPECT_GT(all.places, 1000U);
  EXPECT_GT(all.passages, 10'000U);
}

TEST(Finder, GivesThosePagesInALibraryOfSeveralWindows) {
  Random random(3);
  const std::unique_ptr<Library> library = random_library(random, 12'000);
  ASSERT_GT(library->places.build(library->index).passages.size(), 2 * 65536U);
  EXPECT_GT(compare_random_queries(*library, random, 10).passages, 100U);
}

TEST(Finder, GivesThosePagesWhereEveryTokenStandsForEveryWord) {
  // The longest passages are the best, and are the ones whose tallies would overflow.
  std::string text;
  for (std::size_t size = PassageTable::kMostWords; size > 300; --size)
    text += repeat("balock ", size) + "\n\n";
  const Library library(build_index(load_files({{{"a.txt", text}}}).documents, {.threads = 1}),
                        WordLists{"en"});
  Random random(1);
  ResultCounts counts;
  for (const char* query : {"balock", "balock balocks balocking balocked"})
    compare_pages(library, library.everything, query, false, random, counts);
  EXPECT_GT(counts.passages, 80U);
}

TEST(Slips, AreTheKeysThatComparingEveryKeyFinds) {
  const std::array<std::string, 4> letters{"a", "b", "c", "ж"};
  Random random(2);
  std::string text = "---\ntitle: bbbbbbbb\n---\n\n";
  for (int n = 0; n < 300; ++n) text += random.text(letters, 4 + random.below(3)) + ' ';
  const Library library(build_index(load_files({{{"a.md", text}}}).documents, {.threads = 1}),
                        WordLists{"en"});
  const FindTables& tables = library.find_tables.build(library.index);
  Budget budget;
  const auto slips_of = [&](const std::string& typed) {
    const std::vector<std::string> found =
        tables.slips.find({library.index, library.everything, {}, budget}, typed, false);
    return std::multiset(found.begin(), found.end());
  };
  std::size_t slips = 0;
  for (int round = 0; round < 2000; ++round) {
    const std::string typed = random.text(letters, 3 + random.below(4));
    if (library.index.trie.find(typed)) continue;
    std::multiset<std::string> wanted;
    for (TermId term = 0; term < library.index.vocabulary.keys.size(); ++term) {
      const std::string_view key = library.index.vocabulary.keys[term];
      if (is_slip_for(typed, key)) wanted.emplace(key);
    }
    ASSERT_EQ(slips_of(typed), wanted) << typed;
    slips += wanted.size();
  }
  EXPECT_GT(slips, 2000U);
  EXPECT_TRUE(slips_of("bbbbxbbbb").contains("bbbbbbbb"));
}

TEST(PassageReader, FindsWhatComparingEveryWordFinds) {
  Random random(1);
  const std::unique_ptr<Library> library = random_library(random, 20);
  const Index& index = library->index;
  for (int round = 0; round < 100; ++round) {
    Budget budget;
    const Finder finder({index, library->everything, {}, budget}, library->find_tables.build(index),
                        skewed_words(random, 8) + ' ');
    const Words& words = finder.words;
    for (PassageId id = 0; id < finder.tables.places.passages.size(); ++id) {
      const IdRange tokens = finder.tables.places.passages.tokens_of(id);
      const auto stands = [&](std::size_t i, TokenId token) {
        return i < words.size() && tokens.contains(token) &&
               std::ranges::count(words[i].terms, index.term_at(token)) +
                       std::ranges::count(words[i].phrase_tokens, token) >
                   0;
      };
      PassageWords wanted;
      for_each_word(words.telling, [&](std::size_t i) {
        for (TokenId token = tokens.begin; token < tokens.end; ++token) {
          if (!stands(i, token)) continue;
          ++wanted.forms[i];
          for (TokenId n = 1; stands(i + n, token + n); ++n) wanted.pairs |= bit_of(i + n);
          for (TokenId n = 1; stands(i - n, token - n); ++n) wanted.pairs |= bit_of(i - n + 1);
        }
      });
      const PassageWords found = finder.reader.read(tokens);
      ASSERT_EQ(found.forms, wanted.forms);
      ASSERT_EQ(found.pairs, wanted.pairs);
    }
  }
}

}  // namespace
}  // namespace verbete
