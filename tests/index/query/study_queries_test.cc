// The query language and what is built on it against naive versions, on random corpora.

#include <set>

#include "corpus/base/ascii.h"
#include "corpus/base/utf8.h"
#include "index/build/build.h"
#include "index/query/language/query.h"
#include "index/query/passages/suggest.h"
#include "index/query/study/distribution.h"
#include "index/query/study/hit_order.h"
#include "index/query/study/reuse.h"
#include "index/text/words.h"
#include "tests/index/naive_corpus.h"

namespace verbete {
namespace {

using Word = NaiveCorpus::Word;
using Fits = NaiveCorpus::Fits;

void on_plain_corpora(int rounds, const std::function<void(NaiveCorpus&)>& test) {
  on_random_corpora(rounds, test, false);
}

MatchesPtr matches_of(NaiveCorpus& corpus, const std::string& text) {
  return prepare(corpus.context(), text)->matches(corpus.context());
}

std::size_t distance(std::string_view a, std::string_view b) {
  return naive_distance(to_characters(a), to_characters(b));
}

/// Appends one place of the language to `text`, and returns what it means.
Fits add_random_place(NaiveCorpus& corpus, std::string& text) {
  const Word& word = corpus.random_word();
  const std::size_t kind = corpus.random.below(12);
  text += std::array{word.written + "*", "*" + word.written, std::string("a*r*a"),
                     std::string("*"),   word.written + "~", std::string("/m?ar(a|e)*/"),
                     word.written + "|", word.written}[std::min<std::size_t>(kind, 7)];
  if (kind == 0) return [&word](const Word& other) { return other.form.starts_with(word.form); };
  if (kind == 1) return [&word](const Word& other) { return other.form.ends_with(word.form); };
  if (kind == 2)
    return [](const Word& other) {
      return other.form.starts_with('a') && other.form.ends_with('a') && contains(other.form, "r");
    };
  if (kind == 3) return [](const Word&) { return true; };
  if (kind == 4) return [&word](const Word& other) { return distance(word.key, other.key) <= 1; };
  if (kind == 5) {
    return [](const Word& other) {
      const std::string rest = other.form.substr(other.form.starts_with('m') ? 1 : 0);
      return rest.starts_with("ar") && rest.find_first_not_of("ae", 2) == std::string::npos;
    };
  }
  if (kind > 6) return corpus.is(word.written);
  return [one = corpus.is(word.written), another = add_random_place(corpus, text)](
             const Word& other) { return one(other) || another(other); };
}

/// A random query, and the first words of its matches.
struct RandomSearch {
  explicit RandomSearch(NaiveCorpus& corpus) {
    const auto add_phrase = [&] {
      std::vector<Fits> places(1 + corpus.random.below(2));
      for (Fits& place : places) place = add_random_place(corpus, text += " ");
      return places;
    };
    const std::vector<Fits> phrase = add_phrase();
    length = phrase.size();
    for (std::size_t first = 0; first < corpus.words.size(); ++first) {
      if (corpus.phrase_at(first, phrase)) firsts.push_back(first);
    }
    while (corpus.random.below(3) == 0 && text.size() < 40) {
      const std::size_t within = 1 + corpus.random.below(6);
      text += " NEAR/" + std::to_string(within);
      const std::vector<Fits> near = add_phrase();
      std::erase_if(firsts, [&](std::size_t first) {
        for (std::size_t gap = 0; gap < within; ++gap) {
          for (const std::size_t other : {first + length + gap, first - gap - near.size()}) {
            if (other < corpus.words.size() &&
                corpus.words[other].span.document == corpus.words[first].span.document &&
                corpus.phrase_at(other, near))
              return false;
          }
        }
        return true;
      });
    }
  }

  std::string text;
  std::size_t length;
  std::vector<std::size_t> firsts;
};

/// Up to `count` keys from `from` on, in the document of `first`.
std::vector<std::string> keys_beside(const NaiveCorpus& corpus, std::size_t first, std::size_t from,
                                     int step, std::size_t count) {
  std::vector<std::string> keys;
  for (std::size_t at = from; at < corpus.words.size() && keys.size() < count &&
                              corpus.words[at].span.document == corpus.words[first].span.document;
       at += step) {
    keys.push_back(corpus.words[at].key);
  }
  return keys;
}

TEST(Search, AgreesWithNaiveInEveryOrder) {
  on_plain_corpora(15, [](NaiveCorpus& corpus) {
    const RandomSearch expected(corpus);
    const std::string order = corpus.random.pick(std::array{"position", "left", "right", "match"});
    SCOPED_TRACE(expected.text + " by " + order);
    std::set<std::pair<std::vector<std::string>, std::size_t>> sorted;
    for (const std::size_t first : expected.firsts) {
      sorted.emplace(order == "left"    ? keys_beside(corpus, first, first - 1, -1, 16)
                     : order == "right" ? keys_beside(corpus, first, first + expected.length, 1, 16)
                                        : keys_beside(corpus, first, first, 1,
                                                      order == "match" ? expected.length : 0),
                     first);
    }
    std::vector<Span> spans;
    spans.reserve(sorted.size());
    for (const auto& item : sorted) spans.push_back(corpus.span_of(item.second, expected.length));
    const Page page = corpus.random_page();
    expect_page(corpus.index,
                sort_matches(corpus.context(), matches_of(corpus, expected.text), order, page),
                spans, page);
  });
}

TEST(Distribution, AgreesWithNaive) {
  on_plain_corpora(5, [](NaiveCorpus& corpus) {
    const RandomSearch expected(corpus);
    std::map<std::string_view, std::pair<std::uint64_t, std::uint64_t>> groups;
    for (DocumentId id = 0; id < corpus.index.documents.size(); ++id) {
      if (corpus.in_scope(id))
        groups[corpus.index.documents[id].id].second = corpus.index.tokens_of(id).size();
    }
    for (const std::size_t first : expected.firsts)
      ++groups[corpus.index.documents[corpus.words[first].span.document].id].first;
    decltype(groups) found;
    for (const Group& group :
         distribute(corpus.context(), *matches_of(corpus, expected.text), "document")) {
      found[group.value.value_or("")] = {group.count, group.words};
    }
    EXPECT_EQ(found, groups) << expected.text;
  });
}

TEST(Suggest, AgreesWithNaive) {
  on_plain_corpora(5, [](NaiveCorpus& corpus) {
    const std::string typed =
        corpus.random.text(std::array{"a", "m", "r", "e", "д"}, 1 + corpus.random.below(6));
    std::map<std::string, std::int64_t> counts;
    for (const Word& word : corpus.words) {
      if (corpus.in_scope(word.span.document) && distance(typed, word.key) <= 2) ++counts[word.key];
    }
    std::set<std::tuple<std::size_t, std::int64_t, std::string>> expected;
    for (const auto& [key, count] : counts) expected.emplace(distance(typed, key), -count, key);
    std::vector<decltype(expected)::value_type> found;
    for (const NearKey& near : suggest(corpus.context(), typed, {0, 1000}).page) {
      found.emplace_back(near.distance, -near.count, corpus.index.vocabulary.keys[near.term]);
    }
    EXPECT_EQ(found, std::vector(expected.begin(), expected.end())) << typed;
  });
}

TEST(Reuse, FindsTheNaiveMaximalRuns) {
  using Run =
      std::tuple<std::size_t, std::size_t, std::size_t>;  // Start in the text, words, first source.
  on_plain_corpora(3, [](NaiveCorpus& corpus) {
    std::string text;
    for (int i = 0; i < 4; ++i)
      text.append(corpus.random_piece(60)).append(i == 1 ? " alheio " : " ");
    const std::vector<std::string_view> words = split_words(text);
    const std::uint32_t min_words = 1 + corpus.random.below(5);
    std::vector<Run> expected;
    for (std::size_t begin = 0, reached = 0; begin < words.size(); ++begin) {
      std::vector<Fits> places;
      std::size_t source = 0;
      Run longest;
      while (begin + places.size() < words.size()) {
        places.push_back(corpus.is(words[begin + places.size()]));
        while (source < corpus.words.size() && !corpus.phrase_at(source, places)) ++source;
        if (source == corpus.words.size()) break;
        longest = {offset_in(text, words[begin]), places.size(), source};
      }
      const std::size_t size = std::get<1>(longest);
      if (size >= min_words && begin + size > reached) expected.push_back(longest);
      reached = std::max(reached, begin + size);
    }
    std::vector<Run> found;
    for (const Borrowing& run : find_reuse(corpus.context(), text, min_words).borrowings)
      found.emplace_back(run.bytes.begin, run.source.size(), run.source.begin);
    EXPECT_EQ(found, expected) << text;
  });
}

TEST(Reuse, OneWordRepeatedOnBothSidesIsOneRun) {
  const Index index = build_index({{.id = "a", .text = repeat("eco ", 300'000)}});
  const Scope scope(index);
  Budget never;
  const Reuse reuse = find_reuse({index, scope, {}, never}, repeat("Eco, ", 100'000), 8);
  ASSERT_EQ(reuse.borrowings.size(), 1U);
  EXPECT_EQ(reuse.words_reused, 100'000U);
  EXPECT_EQ(reuse.borrowings[0].occurrences, 200'001U);
}

}  // namespace
}  // namespace verbete
