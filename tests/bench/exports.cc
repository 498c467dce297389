// Exports of every word of the corpus: their time, and the memory that stalled ones hold.

#include <spdlog/fmt/fmt.h>

#include <cmath>
#include <csignal>
#include <deque>
#include <thread>

#include "corpus/base/ascii.h"
#include "tests/bench/bench.h"
#include "tests/support/client.h"
#include "tests/support/process.h"

namespace verbete {

void bench_exports(const Subject& subject) {
  const std::string every_word = "/v1/search?q=*&format=csv&limit=all";
  const ServerProcess server({subject.folder(), "--write-timeout", "600"});
  const auto seconds = [&](const std::string& target) {
    const Clock::time_point start = Clock::now();
    const std::string rows = Client(server.port()).get(target).body;
    check_answer(std::count(rows.begin(), rows.end(), '\n') == subject.index().tokens.size() + 1,
                 target);
    return Seconds(Clock::now() - start).count();
  };
  const double unsorted = seconds(every_word);
  const double sorted = seconds(every_word + "&sort=left");
  print_heading("Exporting every word as CSV",
                {"In order of position", "By left context", "Ratio"});
  print_row({show_time(unsorted), show_time(sorted), show_ratio(sorted / unsorted)});

  // Five more stall before each reload, and one of the five is sorted.
  std::deque<Client> stalled;
  for (int reloads = 1; reloads <= 10; ++reloads) {
    for (const char* order : {"left", "position", "position", "position", "position"}) {
      stalled.emplace_back(server.port())
          .send("GET " + every_word + "&sort=" + order + " HTTP/1.1\r\nHost: a\r\n\r\n");
      stalled.back().receive(false);
    }
    server.signal(SIGHUP);
    while (!contains(Client(server.port()).get("/metrics").body,
                     fmt::format("\nverbete_reloads_total {}\n", reloads)))
      std::this_thread::sleep_for(std::chrono::milliseconds(20));
  }
  const double allowed = 12.0 * subject.index().text_bytes() + HttpOptions().max_reply_bytes;
  print_heading("50 stalled exports and 10 reloads",
                {"Peak resident", "Twelve times the text, and `--max-replies`"});
  print_row({fmt::format("{:.0f} MB", server.memory_bytes("VmHWM") / 1e6),
             fmt::format("{:.0f} MB", allowed / 1e6)});
}

}  // namespace verbete
