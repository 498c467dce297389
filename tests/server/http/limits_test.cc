#include <sys/resource.h>

#include <deque>

#include "tests/server/running.h"

namespace verbete {
namespace {

void expect_problem(Reply reply, int status, const std::string& detail) {
  EXPECT_EQ(reply.status, status);
  EXPECT_EQ(reply.headers["content-type"], "application/problem+json");
  EXPECT_THAT(reply.body, HasSubstr(detail));
  EXPECT_EQ(reply.headers.contains("retry-after"), status == 503);
}

std::string upload(std::size_t bytes) {
  return "POST /v1/reuse HTTP/1.1\r\nHost: a\r\nContent-Length: " + std::to_string(bytes) +
         "\r\n\r\n";
}

void expect_oversized_input_refused(const Running& server) {
  const std::size_t too_much = (16 << 20) + 1;
  const auto post = [&](const std::string& target, const std::string& body) {
    return Client(server.port()).post(target, body);
  };
  expect_problem(server.get("/v1/word?q=" + repeat("a", 9000)), 414, "8 KB");
  expect_problem(server.get("/v1/word?q=" + repeat("a", 90'000)), 414, "8 KB");
  expect_problem(server.get("/healthz", "Cookie: " + repeat("a", 40'000) + "\r\n"), 431, "32 KB");
  expect_problem(server.get("/healthz", repeat("A: b\r\n", 9000)), 431, "32 KB");
  expect_problem(post("/v1/lexicon", std::string(too_much, 'a')), 413, "16777216 bytes");
  expect_problem(
      server.exchange("POST /v1/lexicon HTTP/1.1\r\nHost: a\r\nTransfer-Encoding: chunked\r\n\r\n" +
                      repeat("10000\r\n" + std::string(65536, 'a') + "\r\n", 257)),
      413, "16777216 bytes");
  expect_problem(post("/v1/lexicon", repeat("a\n", 8'000'000)), 413, "200,000");
  expect_problem(post("/v1/compare", repeat("[", 16'000'000)), 400, "32 deep");
  expect_problem(post("/v1/reuse", repeat("a ", 1'000'001)), 413, "1,000,000");
  expect_problem(post("/v1/reuse", "a" + repeat("\u0301\u00AD\u0323", 60)), 400, "combining marks");
  EXPECT_EQ(server.get("/v1/word?q=" + repeat("a", 8000), "Cookie: " + repeat("a", 20'000) + "\r\n")
                .status,
            200);
}

TEST(Limits, OversizedInputGetsARefusalThatArrives) {
  expect_oversized_input_refused(Running("mar", {"--deadline=100"}));
}

TEST(Limits, UnderAMemoryCapOversizedInputIsRefusedNotFatal) {
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
  GTEST_SKIP() << "a sanitizer's own memory is past any cap";
#endif
  expect_oversized_input_refused(Running("mar", {"--threads=1"}, "ulimit -d 200000"));
}

TEST(Limits, AHeaderIsCountedWhereverItsReadsEnd) {
  const Running server("mar");
  const std::string start = "GET /healthz HTTP/1.1\r\nHost: a\r\nA";
  const auto field = [](std::size_t size) { return ": " + repeat("x", size - 5) + "\r\nA"; };
  expect_problem(
      server.exchange(start + field(4096 - start.size()) + repeat(field(4096), 10) + ": x\r\n\r\n"),
      431, "32 KB");
}

TEST(Limits, SlowClientsAreTimedOut) {
  const Running server("mar", {"--header-timeout=0.3", "--body-timeout=0.3", "--idle-timeout=0.3"});
  expect_problem(server.exchange("GET /healthz HTTP/1.1\r\nHost:"), 408, "too long");
  expect_problem(server.exchange(upload(100) + "um"), 408, "too long");
  Client idle(server.port());
  EXPECT_EQ(idle.get("/healthz").status, 200);
  EXPECT_TRUE(idle.sees_close());
}

TEST(Limits, UploadsShareABudget) {
  const Running server("mar", {"--max-uploads=1MiB"});
  {
    const Client holder(server.port());
    holder.send(upload(900'000) + std::string(800'000, 'a'));
    ASSERT_TRUE(eventually([&] { return server.metric("verbete_upload_bytes") == 800'000; }));
    expect_problem(server.exchange(upload(500'000)), 503, "uploads");
  }
  EXPECT_TRUE(eventually([&] { return server.metric("verbete_upload_bytes") == 0; }));
  expect_problem(server.exchange(upload(2'000'000)), 413, "1048576 bytes");
}

TEST(Limits, HeavyWorkStopsAtItsDeadlineAndHoldsUpNoLookup) {
  const Running server(repeat("a", 16'000'000) + " mar",
                       {"--threads=1", "--deadline=3", "--max-queue=2"});
  std::deque<Client> heavy;
  for (int i = 0; i < 6; ++i) heavy.emplace_back(server.port()).send(quadratic_request());
  expect_problem(heavy.back().receive(), 503, "busy");
  // Workers that woke late have emptied the queue.
  heavy.emplace_back(server.port()).send(quadratic_request());
  ASSERT_TRUE(eventually([&] { return server.metric("verbete_queue_depth") > 0; }));
  EXPECT_THAT(server.get("/v1/word?q=mar&context=0").body, HasSubstr("\"total\":1"));
  EXPECT_GT(server.metric("verbete_queue_depth"), 0);
  expect_problem(heavy.front().receive(), 503, "within 3 s");
}

TEST(Limits, AClientThatStopsReadingHoldsNoWorkerAndIsDropped) {
  const Running server(repeat("mar ", 2'000'000), {"--threads=1", "--write-timeout=3"});
  Client stalled(server.port());
  stalled.send("GET /v1/word?q=mar&format=csv&limit=all&context=100 HTTP/1.1\r\nHost: a\r\n\r\n");
  ASSERT_TRUE(eventually([&] { return server.metric("verbete_reply_bytes") > 0; }));
  EXPECT_EQ(Client(server.port()).post("/v1/lexicon", repeat("sol\n", 20'000)).status, 200);
  EXPECT_LT(server.metric("verbete_reply_bytes"), 4e6);
  EXPECT_TRUE(eventually([&] { return server.metric("verbete_http_connections") == 1; }));
  EXPECT_EQ(stalled.receive().status, 0);
}

TEST(Limits, PastTheConnectionLimitIdleOnesMakeRoom) {
  const Running server("mar", {"--threads=1", "--max-connections=5"});
  std::deque<Client> idle;
  for (int i = 0; i < 5; ++i) idle.emplace_back(server.port());
  expect_problem(server.get("/healthz"), 503, "connections");
  EXPECT_TRUE(eventually([&] { return server.get("/healthz").status == 200; }));
  EXPECT_TRUE(idle.front().sees_close());
}

TEST(Limits, OutOfDescriptorsItNeitherSpinsNorStopsAccepting) {
#ifdef __SANITIZE_ADDRESS__
  GTEST_SKIP() << "the sanitizer needs descriptors of its own";
#endif
  const Running server("mar");
  const rlimit few{server.open_descriptors() + 4, server.open_descriptors() + 4};
  ASSERT_EQ(prlimit(server.id(), RLIMIT_NOFILE, &few, nullptr), 0);
  {
    std::deque<Client> crowd;
    for (int i = 0; i < 40; ++i) crowd.emplace_back(server.port());
    ASSERT_TRUE(
        eventually([&] { return server.log().find("cannot accept") != std::string::npos; }));
    const double before = server.processor_seconds();
    std::this_thread::sleep_for(std::chrono::seconds(1));
    EXPECT_LT(server.processor_seconds() - before, 0.3);
  }
  EXPECT_EQ(server.get("/healthz").status, 200);
}

TEST(Limits, ResetsInMidRequestAndMidReplyLeakNothing) {
  const Running server(repeat("mar ", 200'000), {"--threads=1"});
  const std::size_t descriptors = server.open_descriptors();
  for (int round = 0; round < 15; ++round) {
    for (const std::string& bytes :
         {std::string("GET /v1/wo"), upload(100'000) + "um",
          std::string("GET /v1/word?q=mar&format=csv&limit=all HTTP/1.1\r\nHost: a\r\n\r\n")}) {
      Client client(server.port());
      client.send(bytes);
      if (bytes.ends_with('\n') && round % 2 == 0) client.receive(false);
      client.reset_on_close();
    }
  }
  EXPECT_TRUE(eventually([&] { return server.metric("verbete_http_connections") == 1; }));
  EXPECT_EQ(server.metric("verbete_upload_bytes") + server.metric("verbete_reply_bytes"), 0);
  EXPECT_TRUE(eventually([&] { return server.open_descriptors() == descriptors; }));
}

TEST(Limits, TheLongestIdleMakesRoomWhicheverThreadHasIt) {
  const Running server("mar", {"--threads=4", "--max-connections=3"});
  std::deque<Client> idle;
  for (int i = 0; i < 3; ++i) {
    ASSERT_EQ(idle.emplace_back(server.port()).get("/healthz").status, 200);
    // A thread counts its connection idle a moment after the client has the reply.
    std::this_thread::sleep_for(std::chrono::milliseconds(i < 2 ? 400 : 1100));
  }
  for (int i = 0; i < 3; ++i) {
    ASSERT_EQ(idle.emplace_back(server.port()).get("/healthz").status, 200);
    EXPECT_TRUE(idle[i].sees_close());
  }
}

TEST(Limits, ASortedExportHoldsItsOrderAgainstTheLimit) {
  Random random(1);
  const Running server(random.text(std::array{"mar ", "sol ", "céu ", "sal "}, 500'000),
                       {"--max-replies=20MiB", "--deadline=100"});
  const std::string target = "/v1/search?q=*&sort=left&format=csv&limit=all";
  Client stalled(server.port());
  stalled.send("GET " + target + " HTTP/1.1\r\nHost: a\r\n\r\n");
  ASSERT_TRUE(stalled.sees_reply());
  EXPECT_GT(server.metric("verbete_reply_bytes"), 24 * 500'000);
  expect_problem(server.get(target), 503, "--max-replies");
  EXPECT_EQ(server.get("/v1/search?q=*&sort=left").status, 200);
  const std::string rows = stalled.receive().body;
  EXPECT_EQ(std::count(rows.begin(), rows.end(), '\n'), 500'001);
  EXPECT_TRUE(eventually([&] { return server.metric("verbete_reply_bytes") == 0; }));
}

}  // namespace
}  // namespace verbete
