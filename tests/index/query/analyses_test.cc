#include <cmath>
#include <map>
#include <set>

#include "corpus/base/ascii.h"
#include "index/build/build.h"
#include "index/query/core/parts.h"
#include "index/query/core/substring.h"
#include "index/query/core/word.h"
#include "index/query/passages/quotation.h"
#include "index/query/study/dispersion.h"
#include "index/query/study/forms.h"
#include "index/query/study/groups.h"
#include "index/query/study/keywords.h"
#include "index/query/study/ngrams.h"
#include "index/query/study/sample.h"
#include "tests/index/naive_book.h"

namespace verbete {
namespace {

using Counts = std::map<std::string, std::uint64_t>;
constexpr Page kEveryRow{0, 100'000};

std::vector<std::size_t> places_in(const NaiveBook& book, const std::string& key) {
  std::vector<std::size_t> places;
  for (std::size_t word = 0; word < book.words.size(); ++word) {
    if (book.words[word].in_scope && book.words[word].key == key) places.push_back(word);
  }
  return places;
}

TEST(Roles, ShareOutEveryMatchOfAnySubstring) {
  on_random_corpora(10, [](NaiveCorpus& corpus) {
    const std::string piece = corpus.random_piece(4);
    if (searchable(piece, corpus.folding).empty()) return;
    Budget budget;
    std::uint64_t sum = 0;
    for (const std::string_view role : split(kRoleNames, ' ')) {
      const Scope scope =
          select_parts({corpus.index, corpus.scope, {}, budget}, {.roles = {std::string(role)}});
      sum += find_substring(corpus.context().in(scope), plan_substring(corpus.context(), piece))
                 ->count();
    }
    EXPECT_EQ(sum, corpus.find_substring(piece).size()) << piece;
  });
}

TEST(Groups, AgreeWithANaiveCount) {
  on_random_books(4, [](NaiveBook& book) {
    const std::string key = book.random_key();
    const GroupBy by =
        book.random.pick(std::array{GroupBy::kMatch, GroupBy::kLeft, GroupBy::kRight});
    Counts expected;
    for (const std::size_t word : places_in(book, key)) {
      const std::size_t other = by == GroupBy::kLeft    ? word - 1
                                : by == GroupBy::kRight ? word + 1
                                                        : word;
      ++expected[book.together(word, other, book.within) && book.words[other].in_scope
                     ? book.words[other].key
                     : ""];
    }
    Counts found;
    std::uint64_t last = UINT64_MAX;
    for (const WordGroup& group :
         group_matches(book.context(), *find_word(book.context(), key), by, kEveryRow)
             .groups.page) {
      found[group.forms.empty() ? "" : Forms::key(book.index, {}, group.forms[0])] = group.count;
      EXPECT_GE(std::exchange(last, group.count), group.count);
    }
    EXPECT_EQ(found, expected);
  });
}

TEST(Dispersion, AgreesWithANaiveCount) {
  on_random_books(3, [](NaiveBook& book) {
    const std::string key = book.random_key();
    const std::uint32_t bins = 1 + book.random.below(9);
    const std::vector<std::size_t> places = places_in(book, key);
    std::vector<std::vector<std::uint32_t>> expected(4, std::vector<std::uint32_t>(bins));
    std::vector<double> excess(4);
    for (const std::size_t word : places) {
      const IdRange tokens = book.index.tokens_of(book.words[word].document);
      ++expected[book.words[word].document][(word - tokens.begin) * bins / tokens.size()];
      excess[book.words[word].document] += 1.0 / places.size();
    }
    for (const NaiveBook::Word& word : book.words)
      excess[word.document] -= word.in_scope ? 1.0 / book.scope.token_count() : 0;
    const Dispersion found =
        find_dispersion(book.context(), *find_word(book.context(), key), bins, kEveryRow);
    for (const Spread& spread : found.documents.page)
      EXPECT_EQ(spread.bins, expected[spread.document]);
    const double half =
        (std::abs(excess[0]) + std::abs(excess[1]) + std::abs(excess[2]) + std::abs(excess[3])) / 2;
    EXPECT_NEAR(found.deviation.value_or(-1), places.empty() ? -1 : half, 1e-9);
  });
}

TEST(Ngrams, AgreeWithANaiveCount) {
  on_random_books(4, [](NaiveBook& book) {
    const std::uint32_t size = 2 + book.random.below(4);
    const std::string held = book.random.below(2) == 0 ? book.random_key() : "";
    const auto key_at = [&](std::size_t first) {
      std::string key;
      for (std::size_t word = first; word < first + size; ++word)
        key += " " + book.words[word].key + " ";
      return key;
    };
    std::map<std::string, std::pair<std::size_t, std::set<DocumentId>>> seen;
    for (std::size_t first = 0; first < book.words.size(); ++first) {
      if (!book.together(first, first + size - 1, Within::kSentence) ||
          !std::ranges::all_of(std::span(book.words).subspan(first, size),
                               &NaiveBook::Word::in_scope) ||
          !contains(key_at(first), " " + held + (held.empty() ? "" : " ")))
        continue;
      ++seen[key_at(first)].first;
      seen[key_at(first)].second.insert(book.words[first].document);
    }
    std::erase_if(seen, [](const auto& entry) { return entry.second.first < 2; });
    const MatchesPtr matches = held.empty() ? nullptr : find_word(book.context(), held);
    const Paged<Ngram> found = find_ngrams(book.context(), matches.get(), {size, 2, kEveryRow});
    EXPECT_EQ(found.total, seen.size());
    for (const Ngram& ngram : found.page) {
      EXPECT_EQ(ngram.count, seen[key_at(ngram.words.begin)].first);
      EXPECT_EQ(ngram.documents, seen[key_at(ngram.words.begin)].second.size());
    }
  });
}

TEST(Keywords, AgreeWithANaiveCount) {
  on_random_books(1, [](NaiveBook& book) {
    if (book.scope.is_whole()) return;
    std::map<std::string, std::array<double, 2>> counts;
    std::array<double, 2> sizes{};
    for (const NaiveBook::Word& word : book.words)
      ++counts[word.key][!word.in_scope], ++sizes[!word.in_scope];
    std::erase_if(counts, [&](const auto& entry) {
      return entry.second[0] * sizes[1] <= entry.second[1] * sizes[0];
    });
    const Keywords found = find_keywords(book.context(), Scope(book.index), 1, kEveryRow);
    EXPECT_EQ(found.typical.total, counts.size());
    for (const Keyword& word : found.typical.page) {
      const std::array<double, 2> seen = counts[Forms::key(book.index, {}, word.form)];
      double likelihood = 0;
      for (const int side : {0, 1})
        likelihood += seen[side] == 0
                          ? 0
                          : 2 * seen[side] *
                                std::log(seen[side] /
                                         (sizes[side] * (seen[0] + seen[1]) / book.words.size()));
      EXPECT_EQ(word.other_count, seen[1]);
      EXPECT_NEAR(word.log_likelihood, likelihood, 1e-9);
      EXPECT_NEAR(word.log_ratio,
                  std::log2(seen[0] * sizes[1] / (sizes[0] * std::max(seen[1], 0.5))), 1e-9);
    }
  });
}

TEST(Sample, IsTheSameForASeedAndFavoursNoMatch) {
  const Index index = build_index({{.id = "a", .text = repeat("mar ", 20)}});
  const Scope scope(index);
  Budget budget;
  const auto draw = [&](std::uint64_t seed) {
    std::set<TokenId> drawn;
    draw_sample(*find_word({index, scope, {}, budget}, "mar"), 20, 5, seed, budget)
        ->for_each([&](const Match& match) { drawn.insert(match.words.begin); });
    return drawn;
  };
  EXPECT_EQ(draw(7), draw(7));
  std::array<int, 20> times{};
  for (std::uint64_t seed = 0; seed < 4000; ++seed) {
    const std::set<TokenId> drawn = draw(seed);
    ASSERT_EQ(drawn.size(), 5U);
    for (const TokenId token : drawn) ++times[token];
  }
  for (const int count : times) EXPECT_NEAR(count, 1000, 110);
}

TEST(Quotation, AgreesWithBruteForce) {
  on_random_books(3, [](NaiveBook& book) {
    const auto letter_of = [&](const std::string& key) {
      return static_cast<char32_t>(book.index.trie.find(key).value_or(0));
    };
    std::string text;
    std::u32string wanted;
    for (std::size_t word = book.random.below(book.words.size() - 10),
                     left = 1 + book.random.below(9);
         left > 0; --left, ++word) {
      const std::string key = book.random.below(4) == 0 ? book.random_key() : book.words[word].key;
      text += key + " ";
      wanted += letter_of(key);
    }
    std::set<std::array<std::size_t, 4>> places;  // Edits, difference in length, first word, end.
    for (std::size_t first = 0; first < book.words.size(); ++first) {
      std::u32string there;
      while (book.words[first].in_scope && there.size() < 2 * wanted.size() &&
             book.together(first, first + there.size(), book.within)) {
        there += letter_of(book.words[first + there.size()].key);
        if (const std::size_t edits = naive_distance(wanted, there); edits <= wanted.size() / 3)
          places.insert(
              {edits, std::max(wanted.size(), there.size()) - std::min(wanted.size(), there.size()),
               first, first + there.size()});
      }
    }
    std::set<std::array<std::size_t, 3>> expected;
    for (const std::array<std::size_t, 4>& place : places) {
      const auto overlaps = [&](const auto& kept) {
        return kept[1] < place[3] && place[2] < kept[2];
      };
      if (std::none_of(expected.begin(), expected.end(), overlaps))
        expected.insert({place[0], place[2], place[3]});
    }
    std::vector<std::array<std::size_t, 3>> found;
    for (const Quoted& place : find_quotation(book.context(), text, kEveryRow).page)
      found.push_back({place.edits, place.words.begin, place.words.end});
    EXPECT_EQ(found, std::vector(expected.begin(), expected.end())) << text;
  });
}

}  // namespace
}  // namespace verbete
