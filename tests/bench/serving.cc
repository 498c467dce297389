// The real server over loopback: its rate beside nginx's, its latency in a crowd, and a long run.

#include <unistd.h>

#include <atomic>
#include <csignal>
#include <deque>
#include <thread>

#include "corpus/base/ascii.h"
#include "tests/bench/bench.h"
#include "tests/support/client.h"
#include "tests/support/process.h"

namespace verbete {
namespace {

using namespace std::chrono_literals;

constexpr const char* kLookup = "/v1/word?q=amor";

std::vector<double> lookup_times(std::uint16_t port) {
  Client client(port);
  std::vector<double> times;
  for (int i = 0; i < 5000; ++i) {
    const Clock::time_point start = Clock::now();
    check_answer(client.get(kLookup).status == 200, "a lookup");
    times.push_back(Seconds(Clock::now() - start).count());
    std::this_thread::sleep_for(500us);
  }
  std::sort(times.begin(), times.end());
  return times;
}

}  // namespace

double requests_a_second(std::uint16_t port, const std::string& path, const std::string& header) {
  const std::string report = Process({"wrk", "-t1", "-c64", "-d3s", "-H", header,
                                      fmt::format("http://127.0.0.1:{}{}", port, path)})
                                 .read_all();
  check_answer(contains(report, "Requests/sec:") && !contains(report, "Non-2xx") &&
                   !contains(report, "Socket errors"),
               report);
  return std::stod(report.substr(report.find("Requests/sec:") + 13));
}

void bench_http(const Subject& subject) {
  const ServerProcess server({subject.folder(), "--threads", "1"});
  const std::string reply = Client(server.port()).get(kLookup).body;
  const std::uint16_t port = ServerProcess({}).port();  // Free again once that has gone.
  const TempFolder folder;
  folder.write("reply.json", reply);
  const std::string configuration = fmt::format(
      "daemon off; master_process off; pid {0}pid; error_log stderr; events {{}}\n"
      "http {{ access_log off; keepalive_requests 100000000; open_file_cache max=10; gzip on; "
      "gzip_types *;\n"
      "  client_body_temp_path {0}; proxy_temp_path {0}; fastcgi_temp_path {0}; uwsgi_temp_path "
      "{0}; scgi_temp_path {0};\n"
      "  server {{ listen 127.0.0.1:{1}; root {0}; }} }}\n",
      folder.path(), port);
  const Process nginx(
      {"/usr/sbin/nginx", "-e", "stderr", "-c", folder.write("nginx.conf", configuration)});
  std::this_thread::sleep_for(500ms);
  check_answer(Client(port).get("/reply.json").body == reply, "nginx");

  print_heading("HTTP: requests a second",
                {"Work", "Verbete, one thread", "nginx, one worker, from a file", "Ratio"});
  for (const std::string encoding : {"identity", "gzip"}) {
    const std::string header = "Accept-Encoding: " + encoding;
    const std::size_t size = Client(server.port()).get(kLookup, header + "\r\n").body.size();
    check_answer(
        (Client(port).get("/reply.json", header + "\r\n").body == reply) == (size == reply.size()),
        "nginx's " + encoding);
    const auto [ours, theirs] = medians_in_turns(
        5, [&] { return requests_a_second(server.port(), kLookup, header); },
        [&] { return requests_a_second(port, "/reply.json", header); });
    print_row({fmt::format("`{}`, {}, {} bytes", kLookup, encoding, size),
               fmt::format("{:.0f}", ours), fmt::format("{:.0f}", theirs),
               show_ratio(ours / theirs)});
  }
}

void bench_crowd(const Subject& subject) {
  const ServerProcess server({subject.folder(), "--header-timeout", "60"});
  print_heading("Word lookups in a crowd", {"Server", "Median", "p99", "Slowest"});
  const auto row = [&](const std::string& name) {
    const std::vector<double> times = lookup_times(server.port());
    print_row({name, show_time(times[times.size() / 2]), show_time(times[times.size() * 99 / 100]),
               show_time(times.back())});
  };
  row("Quiet");

  std::deque<Client> crowd;
  for (int i = 0; i < 1000; ++i)
    crowd.emplace_back(server.port())
        .send(i % 2 == 0 ? "" : "GET /v1/word?q=amor HTTP/1.1\r\nHost: a\r\nHo");
  // Each compares two long works for seconds. There are more of them than the queue takes.
  const std::string_view half = subject.index().documents[0].text.substr(0, 200'000);
  std::string a;
  std::copy_if(half.begin(), half.end(), std::back_inserter(a), is_ascii_letter);
  const std::string body =
      fmt::format(R"({{"a": "{}", "b": "{}"}})", a, std::string(a.rbegin(), a.rend()));
  for (int i = 0; i < 100; ++i) {
    crowd.emplace_back(server.port())
        .send(fmt::format("POST /v1/compare HTTP/1.1\r\nHost: a\r\nContent-Length: {}\r\n\r\n{}",
                          body.size(), body));
  }
  row("1,000 slow or idle connections, and every worker busy");
  check_answer(!contains(Client(server.port()).get("/metrics").body, "\nverbete_queue_depth 0"),
               "the workers were not kept busy");
}

void bench_soak(const Subject& subject) {
  constexpr int kRequests = 1'000'000;
  constexpr int kReloads = 20;
  const ServerProcess server({subject.folder()});
  std::atomic<int> sent = 0;
  std::atomic<int> failed = 0;
  const auto work = [&](unsigned seed) {
    std::mt19937 random(seed);
    Client client(server.port());
    const std::vector<std::string> routes{
        "word?q=",      "word?format=csv&q=", "prefix?q=",   "lcp?q=",
        "substring?q=", "search?q=",          "passages?q=", "lexicon?pattern="};
    const StringList& keys = subject.index().vocabulary.keys;
    while (sent++ < kRequests) {
      failed += client
                    .get("/v1/" + routes[random() % routes.size()] +
                         url_escape(keys[random() % keys.size()]))
                    .status != 200;
    }
  };
  std::vector<double> resident;
  {
    std::vector<std::jthread> clients;
    for (unsigned seed = 0; seed < 4; ++seed) clients.emplace_back(work, seed);
    for (int reload = 1; reload <= kReloads; ++reload) {
      server.signal(SIGHUP);
      while (sent < reload * (kRequests / kReloads)) std::this_thread::sleep_for(10ms);
      resident.push_back(static_cast<double>(server.memory_bytes("VmRSS")) / 1e6);
    }
  }
  check_answer(contains(Client(server.port()).get("/metrics").body, "\nverbete_reloads_total 20"),
               "the reloads");
  print_heading("A million mixed requests and 20 reloads",
                {"Failed", "Resident after reload 1", "10", "20"});
  print_row({std::to_string(failed), fmt::format("{:.0f} MB", resident[0]),
             fmt::format("{:.0f} MB", resident[9]), fmt::format("{:.0f} MB", resident[19])});
  check_answer(failed == 0, "some requests failed");
}

}  // namespace verbete
