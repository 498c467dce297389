#include "tests/bench/bench.h"

#include <benchmark/benchmark.h>

#include <cmath>

#include "corpus/base/ascii.h"
#include "corpus/base/cores.h"
#include "corpus/base/utf8.h"
#include "corpus/shelf/loader.h"
#include "index/build/build.h"

namespace verbete {
namespace {

class BestTime final : public benchmark::BenchmarkReporter {
 public:
  bool ReportContext(const Context&) override { return true; }
  void ReportRuns(const std::vector<Run>& runs) override {
    for (const Run& run : runs) {
      if (run.run_type == Run::RT_Iteration)
        seconds =
            std::min(seconds, run.real_accumulated_time / static_cast<double>(run.iterations));
    }
  }

  double seconds = INFINITY;
};

std::shared_ptr<const Publication> load(const std::string& folder) {
  Corpus corpus = load_corpus({folder}, {.threads = available_cores()});
  check_answer(!corpus.documents.empty(), "there are no books in " + folder);
  return std::make_shared<const Publication>(
      build_index(std::move(corpus.documents), {.threads = available_cores()}), WordLists{"pt"});
}

}  // namespace

double seconds_for(const std::function<void()>& work, double least_seconds) {
  benchmark::RegisterBenchmark("work",
                               [&](benchmark::State& state) {
                                 while (state.KeepRunning()) work();
                               })
      ->MinTime(least_seconds)
      ->Repetitions(3)
      ->UseRealTime();
  BestTime best;
  benchmark::RunSpecifiedBenchmarks(&best);
  benchmark::ClearRegisteredBenchmarks();
  return best.seconds;
}

void check_answer(bool right, const std::string& what) {
  if (!right) throw std::runtime_error("wrong answer: " + what);
}

std::string show_time(double seconds) {
  if (seconds >= 1) return fmt::format("{:.2f} s", seconds);
  const double value = seconds * (seconds >= 1e-3 ? 1e3 : 1e6);
  return fmt::format("{:.{}f} {}", value, value < 100 ? 1 : 0, seconds >= 1e-3 ? "ms" : "µs");
}

double geometric_mean(const std::vector<double>& values) {
  double sum = 0;
  for (const double value : values) sum += std::log(value);
  return std::exp(sum / static_cast<double>(values.size()));
}

void print_heading(const std::string& title, const std::vector<std::string>& columns) {
  fmt::print("\n### {}\n\n", title);
  print_row(columns);
  print_row(std::vector<std::string>(columns.size(), "---"));
}

void print_row(const std::vector<std::string>& cells) {
  fmt::print("| {} |\n", join(cells, " | "));
  std::fflush(stdout);
}

std::string show_ratio(double ratio) {
  return fmt::format("{:.{}f}x", ratio, ratio < 3 ? 2 : ratio < 100 ? 1 : 0);
}

Subject::Subject(const std::string& folder)
    : folder_(folder), publication_(load(folder)), service_(publication_, {Seconds(3600)}) {
  library().build_tables();
}

std::string Subject::ask(const std::string& target, const std::string& body) const {
  const Request request{.method = body.empty() ? "GET" : "POST",
                        .target = target,
                        .body = body,
                        .received = Clock::now()};
  Response response = service_.handle(request, Lane::kSlow).value();
  if (response.status != 200) throw std::runtime_error(target + ": " + response.body);
  return std::move(response.body);
}

std::uint64_t Subject::total(const std::string& target, const std::string& body) const {
  const std::string reply = ask(target, body);
  return std::stoull(reply.substr(reply.find("\"total\":") + 8, 20));
}

double Subject::seconds(const std::string& target, double least_seconds,
                        const std::string& body) const {
  return seconds_for([&] { benchmark::DoNotOptimize(ask(target, body)); }, least_seconds);
}

std::vector<std::string_view> Subject::paragraphs() const {
  std::vector<std::string_view> all;
  for (const Document& document : index().documents) {
    for (std::size_t i = 0; i < document.paragraphs.size(); ++i)
      all.push_back(document.paragraph(i));
  }
  return all;
}

std::string Subject::search_text() const {
  std::string text;
  for (const Document& document : index().documents) text += searchable(document.text) + '\n';
  return text;
}

std::string_view Subject::key_at(TokenId token) const {
  return index().vocabulary.keys[index().vocabulary.terms[index().tokens[token]]];
}

std::string random_piece(std::string_view text, std::size_t least, std::size_t most,
                         std::mt19937& random) {
  for (;;) {
    const std::size_t start = character_start(text, random() % text.size());
    const std::size_t end = character_start(text, start + least + random() % (most - least + 1));
    const std::string_view piece = text.substr(start, end - start);
    if (piece.size() >= least && !contains(piece, "\n")) return std::string(piece);
  }
}

}  // namespace verbete
