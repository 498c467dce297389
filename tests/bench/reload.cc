// What a reload and a start with a cache cost beside a first start, on PDFs that are set from the
// corpus's own words.

#include <csignal>
#include <thread>

#include "corpus/base/ascii.h"
#include "tests/bench/bench.h"
#include "tests/support/client.h"
#include "tests/support/pdf.h"
#include "tests/support/process.h"

namespace verbete {
namespace {

/// Fifty pages of forty lines, which begin with `mark`.
std::string typeset_book(const Subject& subject, TokenId first, const std::string& mark) {
  std::vector<std::string> pages(50);
  pages[0] = "(" + mark + ") Tj ";
  for (std::string& page : pages) {
    for (int line = 0; line < 40; ++line) {
      std::string words;
      while (words.size() < 55)
        words.append(subject.key_at(first++ % subject.index().tokens.size())).push_back(' ');
      page.append("(").append(words).append(") ' ");
    }
  }
  return make_pdf(pages);
}

}  // namespace

void bench_reload(const Subject& subject) {
  constexpr TokenId kBooks = 40;
  const TempFolder folder;
  for (TokenId n = 0; n < kBooks; ++n)
    folder.write(fmt::format("{}.pdf", n), typeset_book(subject, n * 30000, "first"));
  const ServerProcess server({folder.path()});
  int edition = 0;
  const auto reload = [&] {
    const std::string mark = fmt::format("edition{}", ++edition);
    folder.write("0.pdf", typeset_book(subject, 0, mark));
    Client client(server.port());
    const Clock::time_point start = Clock::now();
    server.signal(SIGHUP);
    while (!contains(client.get("/v1/word?limit=0&q=" + mark).body, "\"total\":1")) {
      check_answer(Clock::now() - start < Seconds(60), "a reload");
      std::this_thread::sleep_for(std::chrono::milliseconds(2));
    }
    return Seconds(Clock::now() - start).count();
  };
  const auto [reloading, starting] =
      medians_in_turns(5, reload, [&] { return seconds_to_start(folder.path()); });
  print_heading("A reload with one of 40 PDFs changed",
                {"Until it is served", "A start", "Of a start"});
  print_row(
      {show_time(reloading), show_time(starting), fmt::format("{:.2f}", reloading / starting)});

  const TempFolder cache;
  const std::string question = "/v1/substring?limit=1000&q=" + url_escape(subject.key_at(500));
  const std::string answer = Client(server.port()).get(question).body;
  const auto start_with = [&](const std::string& name) {
    const Clock::time_point start = Clock::now();
    const ServerProcess cached({folder.path(), "--cache", cache.path(name)});
    const double seconds = Seconds(Clock::now() - start).count();
    check_answer(Client(cached.port()).get(question).body == answer, "a start with a cache");
    return seconds;
  };
  int fresh = 0;
  const auto [first, second] = medians_in_turns(
      3, [&] { return start_with(std::to_string(++fresh)); },
      [&] { return start_with(std::to_string(std::max(fresh, 1))); });
  print_heading("A start on 40 PDFs with --cache", {"The first", "The second", "Of the first"});
  print_row({show_time(first), show_time(second), fmt::format("{:.2f}", second / first)});
}

}  // namespace verbete
