// Each matcher by itself, and `verbete scan` beside grep and ripgrep.

#include <fstream>

#include "index/match/algorithms.h"
#include "index/query/study/trace.h"
#include "tests/bench/bench.h"
#include "tests/support/process.h"

namespace verbete {
namespace {

constexpr int kPatterns = 8;

struct Counter final : MatchSink {
  void found(std::size_t) override { ++matches; }
  std::uint64_t matches = 0;
};

std::string random_dna(std::size_t size, std::mt19937& random) {
  std::string dna(size, 'A');
  std::uint32_t bits = 0;
  for (std::size_t i = 0; i < size; ++i, bits >>= 2) {
    if (i % 16 == 0) bits = random();
    dna[i] = "ACGT"[bits % 4];
  }
  return dna;
}

std::uint64_t count_naively(std::string_view text, std::string_view pattern) {
  std::uint64_t count = 0;
  for (auto at = text.find(pattern); at != std::string_view::npos; at = text.find(pattern, at + 1))
    ++count;
  return count;
}

/// Gigabytes a second, and comparisons for each byte.
std::string measure(const Algorithm& algorithm, std::string_view text, std::size_t length) {
  std::mt19937 random(length);
  double seconds = 0;
  Budget never;
  ComparisonCounter comparisons(never);
  for (int i = 0; i < kPatterns; ++i) {
    const std::string pattern = random_piece(text, length, length, random);
    const std::unique_ptr<Matcher> matcher = algorithm.prepare(pattern);
    Counter counter;
    matcher->observe(text, counter, comparisons);
    check_answer(counter.matches == count_naively(text, pattern), std::string(algorithm.name));
    seconds += seconds_for([&] { matcher->find(text, counter); }, 0.0001);
  }
  const auto bytes = static_cast<double>(kPatterns * text.size());
  return fmt::format("{:.1f} / {:.2f}", bytes / seconds / 1e9,
                     static_cast<double>(comparisons.comparisons()) / bytes);
}

}  // namespace

void bench_algorithms(const Subject& subject) {
  std::mt19937 random(4);
  const std::string prose = subject.search_text();
  const std::string dna = random_dna(4'000'000, random);
  print_heading(
      "Matchers: GB a second / comparisons for each byte",
      {"Algorithm", "Prose, 4", "Prose, 10", "Prose, 32", "DNA, 4", "DNA, 10", "DNA, 32"});
  for (const Algorithm& algorithm : algorithms()) {
    std::vector<std::string> cells{fmt::format("`{}`", algorithm.name)};
    for (const std::string* text : {&prose, &dna}) {
      for (const std::size_t length : {4, 10, 32})
        cells.push_back(measure(algorithm, *text, length));
    }
    print_row(cells);
  }
}

void bench_scan(const Subject&) {
  // Lines of 60, as in a FASTA file: grep and ripgrep would hold a stream without any in memory.
  const TempFolder folder;
  std::mt19937 random(5);
  std::ofstream file(folder.path("dna"));
  for (int megabyte = 0; megabyte < 540; ++megabyte) {
    std::string dna = random_dna(1'000'000, random);
    for (std::size_t i = 60; i < dna.size(); i += 61) dna[i] = '\n';
    file << dna;
  }
  file.close();

  print_heading("Scanning 540 MB of DNA",
                {"Pattern", "Matches", "`verbete scan`", "`grep -F`", "Ratio", "ripgrep", "Ratio"});
  for (const std::string pattern : {"GATTACAGATTC", "ACCGTTGACCATGAGTCAGT"}) {
    std::vector<std::ptrdiff_t> lines;
    const auto time = [&](const std::vector<std::string>& command) {
      std::string output;
      const double seconds = seconds_for([&] { output = Process(command).read_all(); }, 0.01);
      lines.push_back(std::count(output.begin(), output.end(), '\n'));
      check_answer(lines.back() == lines.front(), command[0]);
      return seconds;
    };
    const double ours = time({VERBETE_BINARY, "scan", pattern, folder.path("dna")});
    const double grep = time({"env", "LC_ALL=C", "grep", "-Fob", pattern, folder.path("dna")});
    const double ripgrep = time({"rg", "-FobN", pattern, folder.path("dna")});
    print_row({fmt::format("{} bases", pattern.size()), std::to_string(lines[0]), show_time(ours),
               show_time(grep), show_ratio(grep / ours), show_time(ripgrep),
               show_ratio(ripgrep / ours)});
  }

  Process scan({VERBETE_BINARY, "scan", "--count", "GATTACAGATTC"});
  for (int megabyte = 0; megabyte < 540; ++megabyte) scan.write(random_dna(1'000'000, random));
  fmt::print("\nPeak memory on a pipe of 540 MB with no line end: {:.1f} MB.\n",
             static_cast<double>(scan.memory_bytes("VmHWM")) / 1e6);
}

}  // namespace verbete
