// This build beside another, such as the last release, which VERBETE_BASELINE names.

#include <spdlog/fmt/fmt.h>

#include <cmath>
#include <csignal>
#include <cstdlib>

#include "corpus/base/ascii.h"
#include "tests/bench/bench.h"
#include "tests/support/process.h"

namespace verbete {
namespace {

struct BuildCosts {
  double start_up = INFINITY;
  double resident = INFINITY;
  double lookup = INFINITY;
};

void measure_start(const std::string& binary, const Subject& subject, BuildCosts& best) {
  const Clock::time_point start = Clock::now();
  const Process server({binary, "serve", subject.folder(), "--port", "0"});
  check_answer(server.read_line().starts_with("listening"), binary + " does not start");
  best.start_up = std::min(best.start_up, Seconds(Clock::now() - start).count());
  best.resident = std::min(best.resident, static_cast<double>(server.memory_bytes("VmRSS")) /
                                              subject.index().text_bytes());
}

void measure_lookup(const std::string& binary, const Subject& subject, BuildCosts& best) {
  const Process server({binary, "serve", subject.folder(), "--port", "0", "--threads", "1"});
  const std::string line = server.read_line();
  const auto port = static_cast<std::uint16_t>(std::stoi(line.substr(line.rfind(':') + 1)));
  best.lookup = std::min(best.lookup, 1 / requests_a_second(port, "/v1/word?q=amor"));
}

}  // namespace

void bench_baseline(const Subject& subject) {
  const char* baseline = std::getenv("VERBETE_BASELINE");
  if (baseline == nullptr)
    return fmt::print("\nVERBETE_BASELINE names no other build to compare with.\n");
  BuildCosts ours;
  BuildCosts theirs;
  for (int round = 0; round < 20; ++round) {
    measure_start(VERBETE_BINARY, subject, ours);
    measure_start(baseline, subject, theirs);
  }
  for (int round = 0; round < 4; ++round) {
    measure_lookup(VERBETE_BINARY, subject, ours);
    measure_lookup(baseline, subject, theirs);
  }
  print_heading("Beside another build", {"Cost", "This", "The other", "Ratio"});
  print_row({"From starting the process to `listening`", show_time(ours.start_up),
             show_time(theirs.start_up), show_ratio(ours.start_up / theirs.start_up)});
  print_row({"Resident, times the text", fmt::format("{:.2f}", ours.resident),
             fmt::format("{:.2f}", theirs.resident), show_ratio(ours.resident / theirs.resident)});
  print_row({"A word lookup over HTTP", show_time(ours.lookup), show_time(theirs.lookup),
             show_ratio(ours.lookup / theirs.lookup)});
}

}  // namespace verbete
