#include <spdlog/fmt/fmt.h>

#include <algorithm>
#include <cmath>

#include "corpus/base/ascii.h"
#include "index/text/words.h"
#include "tests/bench/bench.h"
#include "tests/bench/peers.h"
#include "tests/support/process.h"

namespace verbete {
namespace {

/// Checks that FTS5 counts nearly as many paragraphs: its words are not quite ours.
void check_paragraphs(const Subject& subject, Fts5& fts5, const std::string& query) {
  const auto ours =
      static_cast<double>(subject.total("/v1/passages?syntax=extended&q=" + url_escape(query)));
  check_answer(std::abs(ours - static_cast<double>(fts5.count_and_show(query))) <= ours / 100,
               "paragraphs of " + query);
}

/// A row for each query, and one for their geometric mean.
template <class Peer>
void compare_queries(const Subject& subject, Fts5& fts5, const std::string& route,
                     const std::vector<std::string>& queries, Peer peer) {
  std::vector<double> ratios;
  for (const std::string& query : queries) {
    check_paragraphs(subject, fts5, query);
    const std::string target = route + url_escape(query);
    const auto [ours, theirs] = race([&] { subject.ask(target); }, [&] { (fts5.*peer)(query); });
    print_row({"`" + query + "`", show_time(ours), show_time(theirs),
               show_ratio(ratios.emplace_back(theirs / ours))});
  }
  print_row({"Geometric mean", "", "", show_ratio(geometric_mean(ratios))});
}

/// Twelve words of the text with three edits, each of which must lead back to its place.
void bench_quotations(const Subject& subject) {
  const Index& index = subject.index();
  std::mt19937 random(8);
  std::vector<double> times;
  while (times.size() < kRandomQueries) {
    const auto first = static_cast<TokenId>(random() % (index.tokens.size() - 12));
    if (index.document_of(first) != index.document_of(first + 11)) continue;
    std::vector<std::string_view> words;
    for (TokenId token = first; token < first + 12; ++token) words.push_back(subject.key_at(token));
    for (int edit = 0; edit < 3; ++edit) {
      const auto place = words.begin() + static_cast<std::ptrdiff_t>(random() % words.size());
      const std::string_view other = subject.key_at(random() % index.tokens.size());
      const unsigned kind = random() % 3;
      if (kind == 0) *place = other;
      if (kind == 1) words.insert(place, other);
      if (kind == 2) words.erase(place);
    }
    const std::string target = "/v1/quotation?q=" + url_escape(join(words, " "));
    const Span source = index.span_of({first, first + 12});
    const std::string rows = subject.ask(target + "&format=csv&columns=start,end&document=" +
                                         url_escape(index.documents[source.document].id));
    const std::vector<std::string_view> lines = split(trim(rows), '\n');
    const auto overlaps = [&](std::string_view line) {
      return std::stoul(std::string(line)) < source.end &&
             std::stoul(std::string(split(line, ',')[1])) > source.start;
    };
    check_answer(std::any_of(lines.begin() + 1, lines.end(), overlaps), target);
    times.push_back(subject.seconds(target, 0.001));
  }
  std::sort(times.begin(), times.end());
  print_heading("Quotations: 200 of 12 words with 3 edits, all found",
                {"Median", "Slowest", "`de que a o e de que a o e de que`"});
  print_row({show_time(times[times.size() / 2]), show_time(times.back()),
             show_time(subject.seconds("/v1/quotation?q=de+que+a+o+e+de+que+a+o+e+de+que", 0.01))});
}

}  // namespace

void bench_language(const Subject& subject) {
  Fts5 fts5(subject.paragraphs(), Fts5::kWords);
  fts5.optimize();
  print_heading("Passages", {"Query", "Verbete", "FTS5 by rank", "Ratio"});
  compare_queries(subject, fts5, "/v1/passages?q=",
                  {"capitu olhos ressaca", "batatas vencedor", "amor", "vida morte", "de que"},
                  &Fts5::rank_and_show);
  print_heading("Operators", {"Query", "Verbete", "FTS5", "Ratio"});
  compare_queries(subject, fts5, "/v1/search?syntax=extended&q=",
                  {"amor AND vida", "amor OR paixao", "amor NOT ciume",
                   "(amor OR paixao) AND olhos NOT morte", "de AND que"},
                  &Fts5::count_and_show);

  // FTS5 counts the words between the two, one fewer than our distance.
  const std::string near = "/v1/search?q=olhos+NEAR/5+capitu";
  check_answer(subject.total(near) >= fts5.count_and_show("NEAR(olhos capitu, 4)"), "NEAR");
  const auto [ours, theirs] =
      race([&] { subject.ask(near); }, [&] { fts5.count_and_show("NEAR(olhos capitu, 4)"); });
  print_row(
      {"`olhos NEAR/5 capitu`", show_time(ours), show_time(theirs), show_ratio(theirs / ours)});
  bench_quotations(subject);
}

void bench_study(const Subject& subject) {
  const Index& index = subject.index();
  const Document& novel = index.documents[index.find_document("romance/marm08.txt").value_or(0)];
  const TempFolder copies;
  for (int copy = 0; copy < 10; ++copy) {
    for (const Document& document : index.documents)
      copies.write((copy == 0 ? "" : std::to_string(copy) + "/") + document.id, document.text);
  }
  const Subject tenfold(copies.path());
  const double start_up =
      medians_in_turns(kBuildRounds, [&] { return seconds_to_start(subject.folder()); })[0];

  print_heading("Study", {"Work", "Time", "Of start-up", "On ten times the text"});
  const auto row = [&](const std::string& work, const std::string& target,
                       const std::string& body = "") {
    tenfold.ask(target, body);
    const double seconds = subject.seconds(target, 0.05, body);
    print_row({work, show_time(seconds), fmt::format("{:.3f}", seconds / start_up),
               show_ratio(tenfold.seconds(target, 0.05, body) / seconds)});
  };
  const std::uint64_t hits = subject.total("/v1/word?q=que");
  check_answer(subject.total("/v1/groups?q=que&by=right") == hits &&
                   subject.total("/v1/dispersion?q=que") == hits,
               "groups and dispersion");
  check_answer(
      subject.total("/v1/word?q=que&in=dialogue") + subject.total("/v1/word?q=que&in=narration") ==
          subject.total("/v1/word?q=que&in=text"),
      "roles");
  row("`que`, `in=dialogue`", "/v1/word?q=que&in=dialogue");
  row("`groups` of `que`, by the next word", "/v1/groups?q=que&by=right");
  row("`dispersion` of `que`", "/v1/dispersion?q=que");
  row("A novel's `keywords`", "/v1/keywords?document=" + url_escape(novel.id));
  row("All 3-grams", "/v1/ngrams?n=3");
  row("A middle page of `que`, by context",
      fmt::format("/v1/search?q=que&sort=right&offset={}", hits / 2));
  check_answer(contains(subject.ask("/v1/reuse?context=0", std::string(novel.text)),
                        fmt::format("\"words_reused\":{},", split_words(novel.text).size())),
               "reuse");
  row("`reuse` of a novel", "/v1/reuse", std::string(novel.text));
}

}  // namespace verbete
