// What it costs to write the pages of the books.

#include "server/pages/links.h"
#include "tests/bench/bench.h"

namespace verbete {

void bench_pages(const Subject& subject) {
  const Addresses& addresses = subject.library().addresses.build(subject.index());
  std::vector<std::string> targets;
  for (DocumentId id = 0; id < subject.index().documents.size(); ++id) {
    for (const Leaf& leaf : addresses[id].leaves())
      targets.push_back('/' + link_to(addresses[id], leaf));
  }
  std::vector<double> times(targets.size(), 1);
  for (int round = 0; round < 5; ++round) {
    for (std::size_t i = 0; i < targets.size(); ++i) {
      const Clock::time_point start = Clock::now();
      const std::string page = subject.ask(targets[i]);
      times[i] = std::min(times[i], Seconds(Clock::now() - start).count());
      check_answer(page.find("class=\"leaf\"") != std::string::npos, targets[i]);
    }
  }
  std::ranges::sort(times);
  const double lookup = subject.seconds("/v1/word?q=amor", 0.05);
  print_heading("Pages", {"Of " + std::to_string(times.size()) + " pages of books", "Time",
                          "Times a word lookup"});
  for (const auto& [name, seconds] : {std::pair{"The median", times[times.size() / 2]},
                                      {"The 99th percentile", times[times.size() * 99 / 100]},
                                      {"The slowest", times.back()}})
    print_row({name, show_time(seconds), show_ratio(seconds / lookup)});
}

}  // namespace verbete
