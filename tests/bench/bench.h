#pragma once

#include <spdlog/fmt/fmt.h>

#include <algorithm>
#include <array>
#include <functional>
#include <memory>
#include <random>
#include <string>
#include <vector>

#include "server/api/service.h"

namespace verbete {

inline constexpr int kRandomQueries = 200;
inline constexpr int kBuildRounds = 10;

/// The real time of one run of `work`: the best of three measurements by Google Benchmark.
double seconds_for(const std::function<void()>& work, double least_seconds = 0.05);

/// The median of each of `measures`, which take turns, so that a slow spell of the machine falls on
/// all of them.
template <class... Measures>
auto medians_in_turns(int rounds, Measures... measures) {
  std::array<std::vector<double>, sizeof...(measures)> runs;
  for (int round = 0; round < rounds; ++round) {
    auto each = runs.begin();
    ((each++->push_back(measures())), ...);
  }
  std::array<double, sizeof...(measures)> medians{};
  for (std::size_t i = 0; i < runs.size(); ++i) {
    std::ranges::sort(runs[i]);
    medians[i] = runs[i][rounds / 2];
  }
  return medians;
}

/// The seconds of two works that are compared.
inline std::array<double, 2> race(const std::function<void()>& ours,
                                  const std::function<void()>& theirs) {
  return medians_in_turns(
      5, [&] { return seconds_for(ours, 0.01); }, [&] { return seconds_for(theirs, 0.01); });
}

/// Ends the benchmark if an answer is wrong.
void check_answer(bool right, const std::string& what);

std::string show_time(double seconds);
double geometric_mean(const std::vector<double>& values);

/// Prints a Markdown table's header, or one of its rows.
void print_heading(const std::string& title, const std::vector<std::string>& columns);
void print_row(const std::vector<std::string>& cells);
/// Such as "12.3x".
std::string show_ratio(double ratio);

/// From starting the server to its `listening`.
double seconds_to_start(const std::string& folder);

/// By wrk, with 64 connections. `header` is sent with each request.
double requests_a_second(std::uint16_t port, const std::string& path,
                         const std::string& header = "Accept: */*");

/// Verbete as the benchmark calls it: from a request's target to the bytes of the reply.
class Subject {
 public:
  explicit Subject(const std::string& folder);

  const std::string& folder() const { return folder_; }
  const Library& library() const { return publication_->library; }
  const Index& index() const { return library().index; }

  std::string ask(const std::string& target, const std::string& body = "") const;
  std::uint64_t total(const std::string& target, const std::string& body = "") const;
  double seconds(const std::string& target, double least_seconds,
                 const std::string& body = "") const;

  std::vector<std::string_view> paragraphs() const;
  /// Of all documents, with a line end, which no pattern holds, after each.
  std::string search_text() const;
  std::string_view key_at(TokenId token) const;

 private:
  std::string folder_;
  std::shared_ptr<const Publication> publication_;
  Service service_;
};

/// Whole characters from one line of `text`, between `least` and about `most` bytes.
std::string random_piece(std::string_view text, std::size_t least, std::size_t most,
                         std::mt19937& random);

void bench_build(const Subject& subject);
void bench_words(const Subject& subject);
void bench_find(const Subject& subject);
void bench_pages(const Subject& subject);
void bench_study(const Subject& subject);
void bench_language(const Subject& subject);
void bench_cliffs(const Subject& subject);
void bench_suffix_array(const Subject& subject);
void bench_substrings(const Subject& subject);
void bench_lexicons(const Subject& subject);
void bench_algorithms(const Subject& subject);
void bench_scan(const Subject& subject);
void bench_http(const Subject& subject);
void bench_crowd(const Subject& subject);
void bench_reload(const Subject& subject);
void bench_tables(const Subject& subject);
void bench_soak(const Subject& subject);
void bench_exports(const Subject& subject);
void bench_baseline(const Subject& subject);
void bench_growth(const Subject& subject);
void bench_extremes(const Subject& subject);

}  // namespace verbete
