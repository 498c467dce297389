#include <cmath>
#include <map>
#include <set>

#include "index/query/language/query.h"
#include "index/query/passages/passages.h"
#include "index/query/study/collocations.h"
#include "index/query/study/distribution.h"
#include "tests/index/naive_book.h"

namespace verbete {
namespace {

// The extended syntax, evaluated by brute force, beside every kind of answer.

using WordRun = std::pair<std::size_t, std::size_t>;
using WordRuns = std::set<WordRun>;

/// Words in quotes, perhaps with a gap.
struct NaivePhrase {
  using Places = std::vector<std::pair<std::size_t, std::set<std::string>>>;

  NaivePhrase(std::string text, Places places) : text(std::move(text)), places(std::move(places)) {}
  explicit NaivePhrase(NaiveBook& book) {
    for (std::size_t left = 1 + book.random.below(3) / 2 + book.random.below(5) / 4; left > 0;
         --left) {
      const std::string key = book.random_key();
      const std::size_t gap =
          places.empty() || book.random.below(3) > 0 ? 0 : 1 + book.random.below(3);
      const std::vector<std::pair<std::string, std::set<std::string>>> kinds{
          {key, {key}},
          {key, {key}},
          {"s?l", {"sol", "sal"}},
          {"*ar", {"mar", "amar"}},
          {"rio|" + key, {"rio", key}},
          {"/v.*/", {"vela"}},
          {"mur~", {"mar"}}};
      const auto& [typed, keys] = book.random.pick(kinds);
      text += (gap > 0          ? " *{0," + std::to_string(gap) + "} "
               : places.empty() ? "\""
                                : " ") +
              typed;
      places.emplace_back(gap, keys);
    }
    text += '"';
  }

  /// The least end of a match of the places from `place` on that begins at `word`.
  std::size_t end_from(const NaiveBook& book, Within unit, std::size_t first, std::size_t word,
                       std::size_t place) const {
    if (place == places.size()) return word;
    std::size_t end = SIZE_MAX;
    for (std::size_t at = word; at <= word + places[place].first; ++at) {
      if (book.together(first, at, unit) && places[place].second.contains(book.words[at].key))
        end = std::min(end, end_from(book, unit, first, at + 1, place + 1));
    }
    return end;
  }

  WordRuns find(const NaiveBook& book, Within unit) const {
    WordRuns found;
    for (std::size_t first = 0; first < book.words.size(); ++first) {
      if (const std::size_t end = end_from(book, unit, first, first, 0); end != SIZE_MAX)
        found.emplace(first, end);
    }
    return found;
  }

  std::string text;
  Places places;
};

/// A random query: the units that meet it, and the matches of its wanted terms.
struct NaiveQuery {
  NaiveQuery(NaiveBook& book, Within unit, int depth) {
    depth == 0 ? make_term(book, unit) : combine(book, unit, depth);
  }

  void make_term(NaiveBook& book, Within unit) {
    const NaivePhrase phrase(book);
    text = phrase.text;
    wanted = phrase.find(book, unit);
    if (book.random.below(3) == 0) {
      const NaivePhrase other(book);
      const std::size_t distance = 1 + book.random.below(4);
      WordRuns neighbours = other.find(book, unit);
      std::string near_text = other.text;
      if (book.random.below(2) == 0) {
        const std::string key = book.random_key();
        const NaivePhrase pair(key + " sol", {{0, {key}}, {0, {"sol"}}});
        neighbours = pair.find(book, unit);
        neighbours.merge(NaivePhrase("", {{0, {"vela"}}}).find(book, unit));
        // From each start, only the shortest match counts.
        std::erase_if(neighbours,
                      [&](WordRun run) { return key == "vela" && run.second - run.first > 1; });
        near_text = "(vela OR " + pair.text + ")";
      }
      text += " near/" + std::to_string(distance) + " " + near_text;
      std::erase_if(wanted, [&](WordRun own) {
        return std::none_of(neighbours.begin(), neighbours.end(), [&](WordRun near) {
          return book.together(own.first, near.first, unit) && book.words[near.first].in_scope &&
                 (near.first - own.second < distance || own.first - near.second < distance);
        });
      });
    }
    std::erase_if(wanted, [&](WordRun own) { return !book.words[own.first].in_scope; });
    for (const WordRun& own : wanted) units.insert(book.unit_of(own.first, unit));
  }

  void combine(NaiveBook& book, Within unit, int depth) {
    const NaiveQuery left(book, unit, static_cast<int>(book.random.below(depth)));
    const NaiveQuery right(book, unit, static_cast<int>(book.random.below(depth)));
    const std::string operation = book.random.pick(std::array{"AND", "OR", "NOT"});
    text = "(" + left.text + ") " + operation + " (" + right.text + ")";
    units = left.units;
    wanted = left.wanted;
    if (operation == "OR") units.insert(right.units.begin(), right.units.end());
    if (operation != "OR")
      std::erase_if(units, [&](std::size_t each) {
        return right.units.contains(each) == (operation == "NOT");
      });
    if (operation != "NOT") wanted.insert(right.wanted.begin(), right.wanted.end());
  }

  std::string text;
  std::set<std::size_t> units;
  WordRuns wanted;
};

NaiveQuery random_query(NaiveBook& book, bool for_passages) {
  const int depth = static_cast<int>(book.random.below(4));
  const Within unit =
      depth > 0 || for_passages ? std::max(book.within, Within::kParagraph) : book.within;
  NaiveQuery query(book, unit, depth);
  std::erase_if(query.wanted,
                [&](WordRun own) { return !query.units.contains(book.unit_of(own.first, unit)); });
  return query;
}

MatchesPtr ask(NaiveBook& book, const NaiveQuery& query) {
  return prepare(book.context(), query.text, {QueryOptions::Kind::kExtended})
      ->matches(book.context());
}

TEST(ExtendedSyntax, FindsWhatANaiveEvaluatorDoes) {
  on_random_books(25, [](NaiveBook& book) {
    const NaiveQuery query = random_query(book, false);
    std::vector<WordRun> found;
    ask(book, query)->for_each([&](const Match& match) {
      found.emplace_back(match.words.begin, match.words.end);
    });
    EXPECT_EQ(found, std::vector(query.wanted.begin(), query.wanted.end())) << query.text;
    EXPECT_EQ(ask(book, query)->count(), query.wanted.size()) << query.text;
  });
}

TEST(ExtendedSyntax, GivesThePassagesThatANaiveEvaluatorDoes) {
  on_random_books(15, [](NaiveBook& book) {
    const NaiveQuery query = random_query(book, true);
    std::set<std::size_t> expected;
    for (const WordRun& own : query.wanted) expected.insert(book.words[own.first].paragraph);
    Passages passages(book.context(),
                      prepare(book.context(), query.text,
                              {.kind = QueryOptions::Kind::kExtended, .any_order = true}));
    std::set<std::size_t> found;
    for (const auto& ranked : passages.rank({0, 1000}, false).page) {
      const Span span = passages.show(ranked.best[0].id).matches.at(0);
      found.insert(book.words[book.index.token_from(span.document, span.start)].paragraph);
    }
    EXPECT_EQ(found, expected) << query.text;
    EXPECT_EQ(passages.rank({0, 3}, false).total, expected.size());
  });
}

TEST(ExtendedSyntax, IsDistributedOverRolesAndSpeakersWithNoneLost) {
  on_random_books(5, [](NaiveBook& book) {
    const NaiveQuery query = random_query(book, false);
    for (const std::string by : {"role", "speaker"}) {
      const auto group_of = [&](const NaiveBook::Word& word) {
        return by == "role" ? std::string(name_of(word.role)) : word.speaker;
      };
      std::map<std::string, std::pair<std::uint64_t, std::uint64_t>> expected;
      for (const WordRun& own : query.wanted) ++expected[group_of(book.words[own.first])].first;
      for (const NaiveBook::Word& word : book.words) {
        if (word.in_scope) ++expected[group_of(word)].second;
      }
      decltype(expected) found;
      for (const Group& group : distribute(book.context(), *ask(book, query), by)) {
        if (group.words > 0)
          found[std::string(group.value.value_or(""))] = {group.count, group.words};
      }
      EXPECT_EQ(found, expected) << query.text << " by " << by;
    }
  });
}

TEST(ExtendedSyntax, HasCollocatesThatCountEachWordOnce) {
  on_random_books(5, [](NaiveBook& book) {
    const NaiveQuery query = random_query(book, false);
    const std::uint32_t window = 1 + book.random.below(5);
    std::map<std::string, std::uint64_t> expected;
    std::map<std::string, std::uint64_t> anywhere;
    for (std::size_t word = 0; word < book.words.size(); ++word) {
      const auto is_near = [&](WordRun own) {
        return book.together(own.first, word, book.within) &&
               (word - own.second < window || own.first - word - 1 < window);
      };
      if (book.words[word].in_scope && std::ranges::any_of(query.wanted, is_near))
        ++expected[book.words[word].key];
      anywhere[book.words[word].key] += book.words[word].in_scope;
    }
    decltype(expected) found;
    for (const Collocate& word :
         find_collocations(book.context(), *ask(book, query), {window, 1, {0, 1000}}).words.page) {
      const std::string key = Forms::key(book.index, {}, word.form);
      found[key] = word.count;
      EXPECT_NEAR(word.score,
                  14 + std::log2(2.0 * word.count / (query.wanted.size() + anywhere[key])), 1e-9);
    }
    EXPECT_EQ(found, expected) << query.text;
  });
}

}  // namespace
}  // namespace verbete
