// Starting, reloading, stopping and being watched.

#include <atomic>

#include "tests/server/running.h"

namespace verbete {
namespace {

void expect_failure(const std::vector<std::string>& arguments, int status,
                    const std::string& message) {
  const Outcome outcome = run_verbete(arguments);
  EXPECT_EQ(outcome.status, status) << arguments.back();
  EXPECT_THAT(outcome.log, HasSubstr(message));
}

TEST(Operation, WithNoPathItServesTheSampleOnLoopback) {
  ServerProcess server({});
  EXPECT_THAT(Client(server.port()).get("/v1/word?q=amor").body, HasSubstr("\"match\":\"amor\""));
  server.signal(SIGINT);
  EXPECT_EQ(server.wait(), 0);
  EXPECT_THAT(server.log(), HasSubstr("curl 'http://127.0.0.1:"));
}

TEST(Operation, WhatCannotBeServedIsAClearError) {
  const TempFolder folder;
  expect_failure({"serve", "--port=0", folder.path("nada")}, 1, "nada");
  expect_failure({"serve", "--port=0", folder.write("a.txt", "?!")}, 1, "no words");
  folder.write("b.txt", "mar");
  expect_failure({"serve", "--port=0", folder.path("b.txt"), folder.write("c.epub", "PK")}, 1,
                 "c.epub");
  expect_failure({"serve", "--port=0", "--strict", folder.path()}, 1, "c.epub");
  EXPECT_THAT(ServerProcess({folder.path()}).log(), HasSubstr("c.epub"));
  expect_failure({"serve", "--port=" + std::to_string(Running("mar").port()) + "x"}, 2, "--port");
  expect_failure({"serve", "--encoding=klingon"}, 2, "klingon");
  expect_failure({"serve", "--max-body=-1"}, 2, "--max-body");
  const Running first("mar");
  expect_failure({"serve", "--port=" + std::to_string(first.port())}, 1, "another with --port");
}

TEST(Operation, FlagsAreEnvironmentVariablesAndTheLocaleDoesNotMatter) {
  const Running server("\xC4\xC0", {},
                       "export LC_ALL=C VERBETE_ENCODING=windows-1251 VERBETE_CORS=*");
  Reply reply = server.get("/v1/word?q=да");
  EXPECT_THAT(reply.body, HasSubstr("\"match\":\"ДА\""));
  EXPECT_EQ(reply.headers["access-control-allow-origin"], "*");
}

TEST(Operation, AFlagOverridesItsVariable) {
  const Running server("\xC4\xC0", {"--encoding=windows-1251"}, "export VERBETE_ENCODING=koi8-r");
  EXPECT_THAT(server.get("/v1/word?q=да").body, HasSubstr("\"total\":1"));
}

TEST(Operation, NoRequestFailsDuringReloads) {
  const Running server(repeat("mar ", 50'000));
  std::atomic<int> failures = 0;
  std::vector<std::jthread> visitors;
  for (const char* target :
       {"/v1/word?q=mar", "/v1/substring?q=r+m&algorithm=kr", "/v1/search?q=mar&match=spelling"}) {
    visitors.emplace_back([&, target](const std::stop_token& stop) {
      for (Client client(server.port()); !stop.stop_requested();)
        failures += client.get(target).status != 200;
    });
  }
  for (int reloads = 1; reloads <= 5; ++reloads) {
    server.TempFolder::write("a.txt", repeat("mar ", 50'000 + reloads));
    ASSERT_TRUE(server.reload());
  }
  visitors.clear();
  EXPECT_EQ(failures, 0);
  EXPECT_THAT(server.get("/v1/word?q=mar").body, HasSubstr("\"total\":50005"));
}

TEST(Operation, AFailedReloadKeepsTheOldIndex) {
  const Running server("mar");
  std::filesystem::remove(server.path("a.txt"));
  EXPECT_FALSE(server.reload());
  EXPECT_THAT(server.get("/v1/word?q=mar").body, HasSubstr("\"total\":1"));
}

TEST(Operation, StoppingFinishesWhatIsInFlight) {
  Running server("mar");
  {
    Client client(server.port());
    client.send(
        "POST /v1/lexicon HTTP/1.1\r\nHost: a\r\nExpect: 100-continue\r\nContent-Length: "
        "3\r\n\r\n");
    ASSERT_EQ(client.receive(false).status, 100);
    server.signal(SIGTERM);
    ASSERT_TRUE(eventually([&] { return server.log().find("stopping") != std::string::npos; }));
    client.send("mar");
    EXPECT_THAT(client.receive().body, HasSubstr("\"total\":1"));
  }
  EXPECT_EQ(server.wait(), 0);
}

TEST(Operation, RequestsAreCountedAndLoggedWithUsersTextEscaped) {
  const Running server("mar", {"--access-log"});
  server.get("/v1/word?q=\xC2\x9B\xFF");
  EXPECT_TRUE(eventually([&] { return server.log().find("/v1/word?q=\\x") != std::string::npos; }))
      << server.log();
  EXPECT_EQ(server.log().find_first_of("\x9B\xFF"), std::string::npos);
  EXPECT_EQ(server.metric("verbete_http_requests_total{route=\"/v1/word\",status=\"400\"}"), 1);
}

}  // namespace
}  // namespace verbete
