// The build, and the questions about words, beside SQLite's FTS5 and Xapian.

#include <cmath>
#include <thread>

#include "corpus/base/ascii.h"
#include "corpus/base/cores.h"
#include "corpus/shelf/loader.h"
#include "index/build/build.h"
#include "index/text/words.h"
#include "tests/bench/bench.h"
#include "tests/bench/peers.h"
#include "tests/support/process.h"

namespace verbete {
namespace {

/// Without the time it takes to free what `make` returns.
template <class Make>
double seconds_to_make(Make make) {
  const Clock::time_point start = Clock::now();
  const auto made = make();
  return Seconds(Clock::now() - start).count();
}

struct WordQuery {
  std::vector<std::string> keys;
  bool prefix = false;

  std::string text() const { return join(keys, " ") + (prefix ? "*" : ""); }
  std::string target() const {
    return (prefix ? "/v1/search?q=" : "/v1/word?q=") + url_escape(text());
  }
  std::string for_fts5() const { return '"' + join(keys, " ") + '"' + (prefix ? "*" : ""); }
};

std::uint64_t count_naively(const Subject& subject, const WordQuery& query) {
  std::uint64_t total = 0;
  for (DocumentId id = 0; id < subject.index().documents.size(); ++id) {
    const IdRange tokens = subject.index().tokens_of(id);
    for (TokenId first = tokens.begin; first + query.keys.size() <= tokens.end; ++first) {
      std::size_t same = 0;
      while (same < query.keys.size() && subject.key_at(first + same) == query.keys[same]) ++same;
      total += query.prefix ? subject.key_at(first).starts_with(query.keys[0])
                            : same == query.keys.size();
    }
  }
  return total;
}

/// In turn: a word of the text, a key of the vocabulary, a phrase of two to four words, a prefix.
WordQuery random_query(const Subject& subject, int turn, std::mt19937& random) {
  const Index& index = subject.index();
  const auto token = static_cast<TokenId>(random() % (index.tokens.size() - 4));
  WordQuery query{
      {std::string(turn % 4 == 1 ? index.vocabulary.keys[random() % index.vocabulary.keys.size()]
                                 : subject.key_at(token))}};
  if (turn % 4 == 2) {
    for (TokenId more = 1 + random() % 3, i = 1; i <= more; ++i)
      query.keys.emplace_back(subject.key_at(token + i));
  }
  if (turn % 4 == 3) {
    if (query.keys[0].size() < 5 ||
        !std::all_of(query.keys[0].begin(), query.keys[0].end(), is_ascii))
      return random_query(subject, turn, random);
    query = {{query.keys[0].substr(0, 3 + random() % 3)}, true};
  }
  return query;
}

}  // namespace

double seconds_to_start(const std::string& folder) {
  return seconds_to_make([&] { return std::make_unique<ServerProcess>(std::vector{folder}); });
}

void bench_build(const Subject& subject) {
  const std::vector<std::string_view> paragraphs = subject.paragraphs();
  const auto from_files = [&](unsigned threads) {
    return seconds_to_make([&] {
      auto library = std::make_unique<Library>(
          build_index(load_corpus({subject.folder()}, {.threads = threads}).documents,
                      {.threads = threads}),
          WordLists{"pt"});
      check_answer(library->index.tokens.size() == subject.index().tokens.size(), "the build");
      return library;
    });
  };
  const std::array seconds = medians_in_turns(
      kBuildRounds, [&] { return from_files(1); }, [&] { return from_files(available_cores()); },
      [&] { return seconds_to_start(subject.folder()); },
      [&] { return seconds_to_make([&] { return Fts5(paragraphs, Fts5::kWords); }); });
  print_heading("Build", {"Work", "Verbete", "FTS5 build", "Ratio"});
  const auto row = [peer = seconds.back()](const std::string& work, double ours) {
    print_row({work, show_time(ours), show_time(peer), show_ratio(peer / ours)});
  };
  row("Files to ready, one thread", seconds[0]);
  row(fmt::format("Files to ready, {} threads", available_cores()), seconds[1]);
  row("From starting the process to `listening`", seconds[2]);

  const ServerProcess server({subject.folder(), "--log-level", "debug"});
  while (!contains(server.log(), "every table is built"))
    std::this_thread::sleep_for(std::chrono::milliseconds(10));
  const auto text = static_cast<double>(subject.index().text_bytes());
  print_heading("Memory", {"Whole process", "Resident", "Times the text"});
  for (const auto& [name, field] :
       {std::pair{"With every table built", "VmRSS"}, {"Peak while building", "VmHWM"}}) {
    const auto bytes = static_cast<double>(server.memory_bytes(field));
    print_row({name, fmt::format("{:.1f} MB", bytes / 1e6), fmt::format("{:.2f}", bytes / text)});
  }
}

void bench_words(const Subject& subject) {
  Fts5 fts5(subject.paragraphs(), Fts5::kWords);
  fts5.optimize();
  const XapianIndex xapian(subject.paragraphs());
  std::vector<double> ours;
  std::vector<double> by_fts5;
  std::vector<double> by_xapian;
  const auto measure = [&](const WordQuery& query, double least_seconds) {
    const std::uint64_t total = subject.total(query.target());
    check_answer(total == count_naively(subject, query), query.text());
    check_answer(xapian.count_and_show(query.keys, query.prefix) <= total,
                 "Xapian, " + query.text());
    ours.push_back(subject.seconds(query.target(), least_seconds));
    by_fts5.push_back(
        seconds_for([&, text = query.for_fts5()] { fts5.count_and_show(text); }, least_seconds));
    by_xapian.push_back(
        seconds_for([&] { xapian.count_and_show(query.keys, query.prefix); }, least_seconds));
    return total;
  };
  const auto row = [&](const std::string& name, const std::string& hits, std::size_t last) {
    const auto mean = [&](const std::vector<double>& times) {
      return geometric_mean({times.end() - static_cast<std::ptrdiff_t>(last), times.end()});
    };
    print_row({name, hits, show_time(mean(ours)), show_time(mean(by_fts5)),
               show_time(mean(by_xapian)),
               show_ratio(std::min(mean(by_fts5), mean(by_xapian)) / mean(ours))});
  };

  print_heading("Words, phrases and prefixes",
                {"Query", "Hits", "Verbete", "FTS5", "Xapian", "Against the faster"});
  for (const WordQuery& query : std::vector<WordQuery>{{{"ressaca"}},
                                                       {{"amor"}},
                                                       {{"que"}},
                                                       {{"olhos", "de", "ressaca"}},
                                                       {{std::string("de"), "que"}},
                                                       {{"cora"}, true}}) {
    const std::uint64_t total = measure(query, 0.05);
    check_answer((total == 0) == (fts5.count_and_show(query.for_fts5()) == 0),
                 "FTS5, " + query.text());
    row("`" + query.text() + "`", std::to_string(total), 1);
  }
  row("Those, geometric mean", "", ours.size());
  std::mt19937 random(1);
  for (int turn = 0; turn < kRandomQueries; ++turn)
    measure(random_query(subject, turn, random), 0.002);
  row("200 random, geometric mean", "", kRandomQueries);
}

}  // namespace verbete
