#include <filesystem>
#include <thread>

#include "tests/server/running.h"

namespace verbete {
namespace {

namespace fs = std::filesystem;

/// A folder of books, served.
struct Shelved : TempFolder {
  Shelved() {
    write("books/a.txt", "mar");
    write("books/catalog.csv", "file,year\na.txt,1900\n");
    write("books/b.xml", "<TEI><text><body><p>mar</p></body></text></TEI>");
    write("books/never.epub", "PK");
    write("disk/c.txt", "mar");
    fs::create_directory_symlink(path("disk"), path("books/more"));
    server.emplace(std::vector{path("books")});
  }

  std::optional<Running> server;
};

TEST(Reload, FailsByNameWhenWhatIsServedCannotBeRead) {
  const std::vector<std::pair<std::string, std::function<void(const Shelved&)>>> damages{
      {"b.xml", [](const Shelved& shelf) { shelf.write("books/b.xml", "<TEI><text>"); }},
      {"catalog.csv", [](const Shelved& shelf) { shelf.write("books/catalog.csv", "fil"); }},
      {"more", [](const Shelved& shelf) { fs::remove_all(shelf.path("disk")); }}};
  for (const auto& [name, damage] : damages) {
    const Shelved shelf;
    damage(shelf);
    EXPECT_FALSE(shelf.server->reload()) << name;
    EXPECT_THAT(shelf.server->log(), HasSubstr(name + " is being served, but cannot be read"));
    EXPECT_EQ(shelf.server->metric("verbete_index_documents"), 3);
    EXPECT_THAT(shelf.server->get("/v1/word?q=mar&filter=year:1900").body,
                HasSubstr("\"total\":1"));
  }
}

TEST(Reload, ReadsTheSynonymsAgainAndWarnsOfABadLine) {
  const Shelved shelf;
  EXPECT_THAT(shelf.server->get("/v1/find?q=pelago").body, HasSubstr("\"results\":[]"));
  shelf.write("books/synonyms.csv", "mar, pélago\nsozinho\n");
  EXPECT_TRUE(shelf.server->reload());
  EXPECT_THAT(shelf.server->log(), HasSubstr("synonyms.csv: line 2"));
  EXPECT_THAT(shelf.server->get("/v1/find?q=pelago").body,
              HasSubstr(R"({"text":"mar","match":true})"));
}

TEST(Reload, DropsWhatWasDeletedAndPassesOverWhatWasNeverRead) {
  const Shelved shelf;
  for (const char* name : {"books/more", "books/catalog.csv"}) fs::remove(shelf.path(name));
  shelf.write("books/new.epub", "PK");
  EXPECT_TRUE(shelf.server->reload());
  EXPECT_EQ(shelf.server->metric("verbete_index_documents"), 2);
}

TEST(Reload, ReadsOneReleaseThoughItsLinkIsSwitchedMeanwhile) {
  const TempFolder folder;
  for (const std::string release : {"one", "two"}) {
    for (int i = 0; i < 300; ++i)
      folder.write(
          release + "/" + release + std::to_string(i % 9) + "/" + std::to_string(i) + ".txt",
          release);
  }
  fs::create_directory_symlink("one", folder.path("current"));
  const Running server(std::vector{folder.path("current")});
  const std::jthread deployer([&](const std::stop_token& stop) {
    for (int i = 0; !stop.stop_requested(); ++i) {
      fs::create_directory_symlink(i % 2 == 0 ? "two" : "one", folder.path("next"));
      fs::rename(folder.path("next"), folder.path("current"));
    }
  });
  for (int round = 0; round < 10; ++round) {
    ASSERT_TRUE(server.reload()) << server.log();
    EXPECT_EQ(server.metric("verbete_index_documents"), 300);
    EXPECT_EQ(server.metric("verbete_index_keys"), 1);
  }
}

TEST(Reload, AnExportOutlivesOneButNotTwo) {
  const Running server(repeat("mar ", 300'000), {"--write-timeout=600"});
  const std::string request =
      "GET /v1/word?q=mar&format=csv&limit=all&context=30 HTTP/1.1\r\nHost: a\r\n\r\n";
  Client prompt(server.port());
  Client stalled(server.port());
  prompt.send(request);
  stalled.send(request);
  ASSERT_TRUE(eventually([&] { return server.metric("verbete_reply_bytes") > 1.5e6; }));
  server.TempFolder::write("a.txt", "sol");
  ASSERT_TRUE(server.reload());
  const std::string rows = prompt.receive().body;
  EXPECT_EQ(std::count(rows.begin(), rows.end(), '\n'), 300'001);
  ASSERT_TRUE(server.reload());
  EXPECT_THAT(server.log(), HasSubstr("cut short: 1"));
  EXPECT_EQ(stalled.receive().status, 0) << "it must not seem whole";
}

}  // namespace
}  // namespace verbete
