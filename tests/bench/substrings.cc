// Substrings and lexicons, beside Hyperscan and FTS5's trigram index.

#include <benchmark/benchmark.h>

#include <algorithm>
#include <cmath>
#include <cstring>

#include "corpus/base/ascii.h"
#include "corpus/base/utf8.h"
#include "tests/bench/bench.h"
#include "tests/bench/peers.h"
#include "tests/support/process.h"

namespace verbete {
namespace {

struct Times {
  double planned;
  double scanned;
  double hyperscan;
  double faster_peer;
};

Times mean_of(std::span<const Times> all) {
  const auto mean = [&](double Times::*field) {
    std::vector<double> values;
    for (const Times& times : all) values.push_back(times.*field);
    return geometric_mean(values);
  };
  return {mean(&Times::planned), mean(&Times::scanned), mean(&Times::hyperscan),
          mean(&Times::faster_peer)};
}

std::string as_fts5_string(std::string_view text) {
  return '"' + join(split(text, '"'), "\"\"") + '"';
}

}  // namespace

void bench_substrings(const Subject& subject) {
  const std::string text = subject.search_text();
  // The trigram tokenizer folds no accents and no white space, so it is given our search text.
  std::vector<std::string> folded;
  for (const std::string_view paragraph : subject.paragraphs())
    folded.push_back(searchable(paragraph));
  Fts5 trigrams(std::vector<std::string_view>(folded.begin(), folded.end()), "trigram");
  trigrams.optimize();

  std::vector<Times> all;
  const auto measure = [&](const std::string& pattern, double least_seconds) {
    const Hyperscan hyperscan({&pattern, 1});
    const std::string target = "/v1/substring?q=" + url_escape(pattern);
    const std::uint64_t total = hyperscan.count(text);
    check_answer(subject.total(target) == total && subject.total(target + "&algorithm=bm") == total,
                 pattern);
    const double by_hyperscan = seconds_for([&] { hyperscan.count(text); }, least_seconds);
    const double by_trigrams =
        count_characters(pattern) < 3
            ? INFINITY
            : seconds_for([&, query = as_fts5_string(pattern)] { trigrams.count_and_show(query); },
                          least_seconds);
    all.push_back({subject.seconds(target, least_seconds),
                   subject.seconds(target + "&algorithm=bm", least_seconds), by_hyperscan,
                   std::min(by_hyperscan, by_trigrams)});
    return total;
  };
  const auto row = [&](const std::string& name, const std::string& hits, std::size_t last) {
    const Times times = mean_of(std::span(all).last(last));
    print_row({name, hits, show_time(times.planned), show_time(times.faster_peer),
               show_ratio(times.faster_peer / times.planned), show_time(times.scanned),
               show_time(times.hyperscan), show_ratio(times.hyperscan / times.scanned)});
  };

  print_heading("Substrings", {"Pattern", "Hits", "`auto`", "Hyperscan or FTS5 trigram", "Ratio",
                               "`bm`", "Hyperscan", "Ratio"});
  for (const std::string pattern :
       {"ra", "amor", "mente", "ressaca", "os de ress", "ao vencedor, as batatas"}) {
    const std::uint64_t total = measure(pattern, 0.05);
    row("`" + pattern + "`", std::to_string(total), 1);
  }
  row("Those, geometric mean", "", all.size());
  std::mt19937 random(2);
  for (int i = 0; i < kRandomQueries; ++i) measure(random_piece(text, 3, 24, random), 0.002);
  row("200 random, geometric mean", "", kRandomQueries);
  const double limit = seconds_for([&] { benchmark::DoNotOptimize(text.find('\x01')); });
  print_row({"`memchr` for an absent byte", "", "", "", "", show_time(limit), "", ""});
}

void bench_lexicons(const Subject& subject) {
  const std::string text = subject.search_text();
  const StringList& keys = subject.index().vocabulary.keys;
  std::mt19937 random(3);
  const auto some_words = [&](std::size_t count) {
    std::vector<std::string> words;
    for (TermId term = 0; term < keys.size(); ++term) words.emplace_back(keys[term]);
    std::shuffle(words.begin(), words.end(), random);
    words.resize(std::min(count, words.size()));
    return words;
  };
  const auto some_pieces = [&](std::size_t count) {
    std::vector<std::string> pieces;
    while (pieces.size() < count) pieces.push_back(random_piece(text, 12, 40, random));
    return pieces;
  };

  print_heading("Lexicons", {"Patterns", "Lists", "`kr`", "`aho-corasick`", "`auto`",
                             "Hyperscan, compile and scan", "Ratio"});
  const auto row = [&](const std::string& name, int lists, const auto& make_list) {
    std::vector<double> ours;
    std::vector<double> theirs;
    std::array<std::vector<double>, 2> named;
    for (int i = 0; i < lists; ++i) {
      const std::vector<std::string> patterns = make_list();
      const std::string body = join(patterns, "\n");
      std::uint64_t total = 0;
      theirs.push_back(seconds_for([&] { total = Hyperscan(patterns).count(text); }, 0.001));
      ours.push_back(subject.seconds("/v1/lexicon", 0.002, body));
      check_answer(subject.total("/v1/lexicon", body) == total, name);
      for (std::size_t n = 0; n < named.size(); ++n) {
        const std::string target =
            n == 0 ? "/v1/lexicon?algorithm=kr" : "/v1/lexicon?algorithm=aho-corasick";
        check_answer(subject.total(target, body) == total, name);
        named[n].push_back(subject.seconds(target, 0.002, body));
      }
    }
    print_row({name, std::to_string(lists), show_time(geometric_mean(named[0])),
               show_time(geometric_mean(named[1])), show_time(geometric_mean(ours)),
               show_time(geometric_mean(theirs)),
               show_ratio(geometric_mean(theirs) / geometric_mean(ours))});
  };
  row("10 words", 20, [&] { return some_words(10); });
  row("1,000 words", 20, [&] { return some_words(1000); });
  row("50,000 words", 5, [&] { return some_words(50'000); });
  row("1,000 pieces of 12 to 40 bytes", 20, [&] { return some_pieces(1000); });
  row("1,000 pieces of 4 to 8 bytes", 20, [&] {
    std::vector<std::string> pieces;
    while (pieces.size() < 1000) pieces.push_back(random_piece(text, 4, 8, random));
    return pieces;
  });
}

}  // namespace verbete
