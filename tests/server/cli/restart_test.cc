#include <fstream>

#include "corpus/base/ascii.h"
#include "corpus/base/file.h"
#include "tests/server/running.h"
#include "tests/support/pdf.h"

namespace verbete {
namespace {

/// Two PDFs, and a pdftotext that counts its runs. It hangs while there is a file called `hang`.
/// With one called `cut`, the system kills the server 60 bytes into the next file that it writes.
struct PdfShelf : TempFolder {
  PdfShelf() {
    write("books/a.pdf",
          make_pdf({"(o mar) Tj", "(" + repeat("onda ", 12) + ") Tj " +
                                      repeat("(e mais uma onda do mar de sempre) ' ", 40)},
                   {.catalog = "/PageLabels<</Nums[0<</S/r>>]>>"}));
    write("books/b.pdf", make_pdf({"(outro mar) Tj"}));
    write("runs", "");
    const std::string script = write("bin/pdftotext", "#!/bin/sh\ncd " + path() + R"(
[ "$1" = -v ] && cat version 2>/dev/null
[ "$1" = -v ] || echo $$ >>runs
[ "$1" != -v ] && [ -e hang ] && exec sleep 100
[ "$1" != -v ] && [ -e cut ] && prlimit --pid $PPID --fsize=60 --core=0
PATH=${PATH#*:} exec pdftotext "$@")");
    std::filesystem::permissions(script, std::filesystem::perms::owner_all);
  }

  std::string setup() const { return "PATH=" + path("bin") + ":$PATH"; }
  std::vector<std::string> flags(const std::string& books = "books") const {
    return {path(books), "--cache", path("cache")};
  }

  /// The ids of the readers that have been started.
  std::vector<pid_t> readers() const {
    std::ifstream runs(path("runs"));
    return {std::istream_iterator<pid_t>(runs), {}};
  }

  /// Starts a server and asks it. Returns how many PDFs it had to read.
  std::size_t start() {
    const std::size_t before = readers().size();
    const ServerProcess server(flags(), setup());
    reply = Client(server.port()).get("/v1/word?q=mar").body;
    log = server.log();
    return readers().size() - before;
  }

  std::vector<std::string> entries() const {
    std::vector<std::string> names;
    for (const auto& file : std::filesystem::directory_iterator(path("cache"))) {
      if (file.path().extension() == ".verbete-entry")
        names.push_back("cache" / file.path().filename());
    }
    return names;
  }

  std::string reply;
  std::string log;
};

TEST(Cache, SparesASecondStartItsPdfsAndChangesNoReply) {
  PdfShelf shelf;
  EXPECT_EQ(shelf.start(), 2U);
  const std::string first = shelf.reply;
  EXPECT_THAT(first, HasSubstr(R"("page_label":"ii")"));
  EXPECT_EQ(shelf.start(), 0U);
  EXPECT_EQ(shelf.reply, first);
}

TEST(Cache, ReadsAgainWhatIsTornAlteredOrOfAnotherVersion) {
  PdfShelf shelf;
  shelf.start();
  const std::string first = shelf.reply;
  const std::vector<std::string> entries = shelf.entries();
  std::string bytes = read_file(shelf.path(entries.at(0)), 1 << 20);
  std::string altered = bytes;
  replace_all(altered, "mar", "rio");
  for (const std::string& damaged : {bytes.substr(0, bytes.size() / 2), std::string(), altered,
                                     read_file(shelf.path(entries.at(1)), 1 << 20)}) {
    shelf.write(entries[0], damaged);
    EXPECT_EQ(shelf.start(), 1U);
    EXPECT_EQ(shelf.reply, first);
  }
  shelf.write("version", "newer");
  EXPECT_EQ(shelf.start(), 2U);
  EXPECT_EQ(shelf.entries().size(), 2U);
}

TEST(Cache, OutlivesAKillInTheMiddleOfAnEntry) {
  PdfShelf shelf;
  std::filesystem::remove(shelf.path("books/a.pdf"));
  const std::string cut = shelf.write("cut", "");
  Process killed({"sh", "-c", shelf.setup() + R"( exec "$0" check "$1" --cache "$2" 2>/dev/null)",
                  VERBETE_BINARY, shelf.path("books"), shelf.path("cache")});
  ASSERT_EQ(killed.wait(), 128 + SIGXFSZ);
  EXPECT_EQ(std::filesystem::directory_iterator(shelf.path("cache"))->file_size(), 60U);
  std::filesystem::remove(cut);
  EXPECT_EQ(shelf.start(), 1U);
  EXPECT_THAT(shelf.reply, HasSubstr("\"total\":1"));
  EXPECT_EQ(shelf.start(), 0U);
}

TEST(Cache, ThatCannotBeWrittenIsOnlyAWarning) {
  PdfShelf shelf;
  shelf.write("cache", "a file, where the folder should be");
  EXPECT_EQ(shelf.start(), 2U);
  EXPECT_THAT(shelf.log, HasSubstr("the cache cannot be written"));
  EXPECT_THAT(shelf.reply, HasSubstr("\"total\":42"));
}

TEST(Cache, DropsWhatNoCorpusUsesAndNothingElse) {
  PdfShelf shelf;
  shelf.write("cache/notes.txt", "the owner's");
  shelf.write("others/c.pdf", make_pdf({"(terceiro mar) Tj"}));
  { const ServerProcess other(shelf.flags("others"), shelf.setup()); }
  shelf.start();
  EXPECT_EQ(shelf.entries().size(), 3U);
  std::filesystem::remove(shelf.path("books/b.pdf"));
  EXPECT_EQ(shelf.start(), 0U);
  EXPECT_EQ(shelf.entries().size(), 2U);
  EXPECT_TRUE(std::filesystem::exists(shelf.path("cache/notes.txt")));
}

void expect_a_clean_stop(Process& server, const PdfShelf& shelf) {
  server.signal(SIGTERM);
  EXPECT_EQ(server.wait(), 0);
  EXPECT_THAT(server.log(), testing::Not(testing::ContainsRegex("error|warn")));
  for (const pid_t reader : shelf.readers()) EXPECT_NE(kill(reader, 0), 0);
}

TEST(Stop, EndsThePdfReadersOfAStartThatLogsItsProgress) {
  const PdfShelf shelf;
  shelf.write("hang", "");
  Process server({"sh", "-c", shelf.setup() + " exec \"$0\" serve --port 0 \"$1\"", VERBETE_BINARY,
                  shelf.path("books")});
  ASSERT_TRUE(eventually([&] { return contains(server.log(), "reading files:"); }));
  ASSERT_FALSE(shelf.readers().empty());
  expect_a_clean_stop(server, shelf);
}

TEST(Stop, EndsThePdfReadersOfAReload) {
  const PdfShelf shelf;
  ServerProcess server({shelf.path("books")}, shelf.setup());
  shelf.write("hang", "");
  shelf.write("books/c.pdf", make_pdf({"(novo) Tj"}));
  server.signal(SIGHUP);
  ASSERT_TRUE(eventually([&] { return shelf.readers().size() == 3; }));
  expect_a_clean_stop(server, shelf);
}

TEST(Reload, ShowsAtOnceInABrowserThatHasTheOldReply) {
  const Running server("mar");
  Reply old = server.get("/v1/word?q=mar");
  EXPECT_THAT(old.headers["cache-control"], HasSubstr("max-age=0"));
  const std::string condition = "If-None-Match: " + old.headers["etag"] + "\r\n";
  EXPECT_EQ(server.get("/v1/word?q=mar", condition).status, 304);
  server.TempFolder::write("a.txt", "mar mar");
  ASSERT_TRUE(server.reload());
  EXPECT_THAT(server.get("/v1/word?q=mar", condition).body, HasSubstr("\"total\":2"));
}

}  // namespace
}  // namespace verbete
