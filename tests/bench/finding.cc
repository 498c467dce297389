// /v1/find beside Lucene: how often each puts the wanted place first, and how long it takes.

#include <nlohmann/json.hpp>

#include <cmath>
#include <filesystem>
#include <map>
#include <sstream>

#include "corpus/base/ascii.h"
#include "corpus/base/utf8.h"
#include "corpus/structure/divisions.h"
#include "tests/bench/wishes.h"
#include "tests/support/process.h"
#include "tests/support/texts.h"

namespace verbete {
namespace {

struct Answer {
  double seconds = INFINITY;
  double reciprocal_rank = 0;

  /// To be called for each result in order.
  void consider(const Wish& wish, int rank, DocumentId document, std::uint32_t line) {
    for (const Wish::Lines place : wish.places) {
      if (place.document == document && place.first <= line && line <= place.last)
        reciprocal_rank = std::max(reciprocal_rank, 1.0 / rank);
    }
  }
};

/// Asks every query once, so that none finds the caches as it left them. Each keeps its least time.
void time_a_round(const Subject& subject, const std::vector<Wish>& wishes,
                  std::vector<Answer>& answers) {
  for (std::size_t i = 0; i < wishes.size(); ++i) {
    const std::string target = "/v1/find?q=" + url_escape(wishes[i].query);
    const Clock::time_point start = Clock::now();
    subject.ask(target);
    answers[i].seconds = std::min(answers[i].seconds, Seconds(Clock::now() - start).count());
  }
}

std::vector<Answer> judge_verbete(const Subject& subject, const std::vector<Wish>& wishes) {
  std::vector<Answer> answers(wishes.size());
  for (std::size_t i = 0; i < wishes.size(); ++i) {
    const nlohmann::json results =
        nlohmann::json::parse(subject.ask("/v1/find?q=" + url_escape(wishes[i].query)))["results"];
    for (int rank = 0; const nlohmann::json& result : results)
      answers[i].consider(
          wishes[i], ++rank,
          subject.index().find_document(result["document"].get<std::string>()).value(),
          result["line"]);
  }
  return answers;
}

/// The titles above a paragraph with its verse's number, its author, and its text.
std::string fields_for_lucene(const Index& index, Span span) {
  const Document& work = index.documents[span.document];
  std::string titles = work.title;
  for (auto n = division_at(work, last_from(work.sections, span.start), span.start);
       n != Section::kNone; n = work.sections[n].parent)
    titles += " " + work.sections[n].title;
  if (const Label* verse = last_from(work.verses, span.start)) titles += " " + verse->text;
  return fmt::format("{}\t{}\t{}", titles, work.field("author").value_or(""),
                     single_line(index.text_of(span)));
}

/// Calls `our_round` before each of Lucene's, so that a slow spell of the machine falls on both.
std::vector<Answer> ask_lucene(const Subject& subject, const std::vector<Wish>& wishes,
                               const std::function<void()>& our_round) {
  const Index& index = subject.index();
  const FindTables& tables = subject.library().find_tables.build(index);
  std::string paragraphs;
  for (ParagraphId id = 0; id < tables.paragraphs.size(); ++id)
    paragraphs += fields_for_lucene(index, index.span_of(tables.paragraphs.tokens_of(id))) + '\n';
  std::string queries;
  for (const Wish& wish : wishes) queries += wish.query + '\n';
  std::string jars;
  for (const auto& jar : std::filesystem::directory_iterator("/usr/share/java")) {
    const std::string name = jar.path().filename();
    if (name.starts_with("lucene-core-8") || name.starts_with("lucene-analyzers-common-8"))
      jars += jar.path().string() + ':';
  }

  const TempFolder folder;
  Process java({"/usr/bin/java", "-cp", jars, VERBETE_LUCENE_SOURCE, tables.forms.languages()[0],
                folder.write("paragraphs", paragraphs), folder.write("queries", queries)});
  // Java needs the first rounds to warm up.
  for (std::size_t round = 0; round < std::max<std::size_t>(5, 50'000 / wishes.size()); ++round) {
    our_round();
    java.write("\n");
    check_answer(java.read_line() == "done", "Lucene: " + java.log());
  }
  java.close_input();
  std::istringstream lines(java.read_all());
  check_answer(java.wait() == 0, "Lucene: " + java.log());
  std::vector<Answer> answers;
  for (std::string line; std::getline(lines, line);) {
    std::istringstream fields(line);
    Answer answer;
    fields >> answer.seconds;
    answer.seconds /= 1e9;
    int rank = 0;
    for (ParagraphId id = 0; fields >> id;) {
      const Span span = index.span_of(tables.paragraphs.tokens_of(id));
      answer.consider(wishes.at(answers.size()), ++rank, span.document,
                      index.line_at(span.document, span.start));
    }
    answers.push_back(answer);
  }
  check_answer(answers.size() == wishes.size(), "Lucene left queries out");
  return answers;
}

/// Prints a row for each kind of wish, and adds its ratio of times to `ratios`.
void compare_finding(const Subject& subject, const std::vector<Wish>& wishes,
                     std::vector<double>& ratios) {
  std::array<std::vector<Answer>, 2> sides{judge_verbete(subject, wishes)};
  sides[1] = ask_lucene(subject, wishes, [&] { time_a_round(subject, wishes, sides[0]); });
  std::map<std::string, std::vector<std::size_t>> kinds;
  for (std::size_t i = 0; i < wishes.size(); ++i) kinds[wishes[i].kind].push_back(i);
  for (const auto& [kind, members] : kinds) {
    std::array<double, 2> ranks{};
    std::array<std::vector<double>, 2> times;
    for (const std::size_t side : {0, 1}) {
      for (const std::size_t i : members) {
        ranks[side] += sides[side][i].reciprocal_rank / members.size();
        times[side].push_back(sides[side][i].seconds);
      }
    }
    const double ours = geometric_mean(times[0]);
    const double theirs = geometric_mean(times[1]);
    print_row({kind, std::to_string(members.size()), fmt::format("{:.3f}", ranks[0]),
               fmt::format("{:.3f}", ranks[1]), show_time(ours), show_time(theirs),
               show_ratio(ratios.emplace_back(theirs / ours))});
  }
}

double percentile(std::vector<Answer> answers, std::size_t percent) {
  std::ranges::sort(answers, {}, &Answer::seconds);
  return answers[answers.size() * percent / 100].seconds;
}

/// Ten copies of each book, with its title and its author.
void write_ten_times(const Index& index, const TempFolder& folder) {
  std::string catalog = "file\ttitle\tauthor\n";
  for (int copy = 0; copy < 10; ++copy) {
    for (const Document& document : index.documents) {
      const std::string name = fmt::format("{}/{}.txt", copy, document.id);
      folder.write(name, document.text);
      catalog +=
          fmt::format("{}\t{}\t{}\n", name, document.title, document.field("author").value_or(""));
    }
  }
  folder.write("catalog.csv", catalog);
}

}  // namespace

void bench_find(const Subject& subject) {
  print_heading("Finding",
                {"Queries", "How many", "Verbete's MRR", "Lucene's", "Verbete", "Lucene", "Ratio"});
  std::vector<double> ratios;
  const std::vector<Wish> visits = draw_wishes(subject, WishKinds::kTitlesAndLines);
  compare_finding(subject, visits, ratios);
  const char* data = std::getenv("VERBETE_TEST_DATA");
  const std::filesystem::path texts(data != nullptr ? data : "../shared/corpus");
  for (const auto& [table, kinds] : {std::pair{"library/poems.csv", WishKinds::kAuthors},
                                     {"library/bible.csv", WishKinds::kReferences}}) {
    if (!std::filesystem::exists(texts / table)) continue;
    const Subject books(texts / table);
    compare_finding(books, draw_wishes(books, kinds), ratios);
  }
  const std::filesystem::path questions = texts / "questions";
  std::error_code missing;
  for (const auto& set : std::filesystem::directory_iterator(questions, missing)) {
    const Subject books(set.path() / "books");
    compare_finding(books,
                    read_questions(books, set.path() / "questions.tsv",
                                   "questions: " + set.path().filename().string()),
                    ratios);
  }
  print_row({"Geometric mean of the rows", "", "", "", "", "", show_ratio(geometric_mean(ratios))});
  if (missing)
    fmt::print("\nThe authors, references and questions were skipped: there is no {}.\n",
               questions.string());

  const TempFolder folder;
  write_ten_times(subject.index(), folder);
  const Subject tenfold(folder.path());
  std::vector<Answer> answers(visits.size());
  std::vector<Answer> tenfold_answers(visits.size());
  for (int round = 0; round < 20; ++round) {
    time_a_round(subject, visits, answers);
    time_a_round(tenfold, visits, tenfold_answers);
  }
  const double median = percentile(answers, 50);
  print_heading("The spread of the visits' times", {"Work", "Time", "Times the median"});
  const auto row = [&](const std::string& work, double seconds) {
    print_row({work, show_time(seconds), show_ratio(seconds / median)});
  };
  row("The median", median);
  row("The 99th percentile", percentile(answers, 99));
  row("The median on ten times the text", percentile(tenfold_answers, 50));
  Random random(9);
  const std::string_view text = subject.index().documents[0].text;
  for (const auto& [work, query] :
       {std::pair<std::string, std::string>("`que`", "que"),
        {"`que não`", "que não"},
        {"`chama-se* * *`", "chama-se* * *"},
        {"A pasted page", std::string(text.substr(0, character_start(text, 3000)))},
        {"8 KB of random letters", random.text(std::string_view("abcdefghilmnoprstu  "), 8192)}})
    row(work, subject.seconds("/v1/find?q=" + url_escape(query), 0.02));
}

}  // namespace verbete
