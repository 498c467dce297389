#pragma once

#include <gtest/gtest.h>

#include <functional>
#include <numeric>

#include "index/query/core/matches.h"
#include "tests/support/texts.h"

namespace verbete {

inline void PrintTo(const Span& span, std::ostream* out) {
  *out << span.document << ':' << span.start << '-' << span.end;
}

/// A few random documents, a random scope and folding, and the slow answers to compare with. Blocks
/// are tiny, so that matches often cross their edges.
class NaiveCorpus {
 public:
  struct Word {
    Span span;
    std::string written;
    std::string key;
    std::string form;  ///< In the query's folding.
  };
  using Fits = std::function<bool(const Word&)>;

  /// `odd_letters` adds the kinds that fold to several, or to none, or that need no spaces.
  NaiveCorpus(unsigned seed, bool odd_letters);

  SearchContext context() { return {index, scope, folding, budget_}; }
  Page random_page() { return {random.below(3) == 0 ? random.below(40) : 0, random.below(30)}; }
  /// Whole characters from some document.
  std::string random_piece(std::size_t longest);
  const Word& random_word() { return random.pick(words); }

  /// Whether the words from `first` on are in scope, in one document, and fit the places.
  bool phrase_at(std::size_t first, const std::vector<Fits>& places) const;
  Span span_of(std::size_t first, std::size_t size) const;
  Fits is(std::string_view word) const;

  std::vector<Span> find_phrase(std::string_view text) const;
  std::vector<Span> find_substring(std::string_view text) const;

  Random random;
  Index index;
  Scope scope;
  Folding folding;
  std::vector<Word> words;

  bool in_scope(DocumentId document) const;

 private:
  Budget budget_;
};

template <class Item>
std::vector<Item> slice(const std::vector<Item>& all, Page page) {
  return {all.begin() + std::min(page.offset, all.size()),
          all.begin() + std::min(page.offset + page.limit, all.size())};
}

inline void expect_page(const Paged<Span>& found, const std::vector<Span>& all, Page page) {
  EXPECT_EQ(found.total, all.size());
  EXPECT_EQ(found.page, slice(all, page));
}

inline void expect_page(const Index& index, const MatchesPtr& matches, const std::vector<Span>& all,
                        Page page) {
  expect_page(matches->page(index, page), all, page);
}

inline void on_random_corpora(int rounds, const std::function<void(NaiveCorpus&)>& test,
                              bool odd_letters = true) {
  for (unsigned seed = 0; seed < 100 && !testing::Test::HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    NaiveCorpus corpus(seed, odd_letters && seed % 2 == 0);
    for (int round = 0; round < rounds && !testing::Test::HasFailure(); ++round) test(corpus);
  }
}

/// Levenshtein's distance by the textbook's table. Without substitutions, it is the two lengths
/// less twice that of a longest common subsequence.
inline std::size_t naive_distance(std::u32string_view a, std::u32string_view b,
                                  std::size_t substitution = 1) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char32_t letter : a) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      diagonal =
          std::exchange(row[j], std::min({row[j] + 1, row[j - 1] + 1,
                                          diagonal + (letter == b[j - 1] ? 0 : substitution)}));
    }
  }
  return row.back();
}

}  // namespace verbete
