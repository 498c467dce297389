#include "corpus/base/ascii.h"
#include "corpus/base/utf8.h"
#include "tests/server/running.h"

namespace verbete {
namespace {

using testing::Not;

/// What `verbete check` prints, with its wrapped lines joined again.
std::string checked(const TempFolder& folder, std::vector<std::string> flags = {},
                    std::string_view input = "") {
  flags.insert(flags.begin(), {"check", folder.path("books")});
  const std::string output = run_verbete(flags, input).output;
  for (const std::string_view line : split(output, '\n'))
    EXPECT_LE(count_characters(line), 80U) << line;
  return single_line(output);
}

std::string novel() {
  std::string text = "A BARCA\n\n";
  for (const std::string number : {"I", "II", "III"})
    text += "CAPÍTULO " + number + "\n\n" +
            repeat("A barca " + number + " saiu do cais, e ninguém soube para onde ia. ", 9) +
            "\n\n";
  return text;
}

TEST(Check, NamesWhatIsLeftOutAndTheCopyThatStays) {
  const TempFolder folder;
  folder.write("books/livro/index.html", "<p>" + novel());
  folder.write("books/livro.txt", novel());
  folder.write("books/search.html", "<p>A busca");
  folder.write("books/catalog.csv", "file,year\nlivro.txt,1900\n");
  const std::string as_site = checked(folder, {"--site", "https://example.org/"});
  EXPECT_THAT(
      as_site,
      HasSubstr("livro.txt: --site takes it for the source of livro/index.html, which stays"));
  EXPECT_THAT(as_site, HasSubstr("left out: search.html"));
  EXPECT_THAT(checked(folder, {"--site", "https://example.org/", "--exclude", "!search.html"}),
              Not(HasSubstr("left out: search.html")));
  const std::string tidied = checked(folder, {"--tidy"});
  EXPECT_THAT(tidied, testing::ContainsRegex("left out: livro.txt: .* livro/index.html"));
  EXPECT_THAT(tidied, testing::ContainsRegex("warning: .*catalog.csv: line 2: .*livro/index.html"));
}

TEST(Check, WarnsOfWhatLooksWrongAndSaysWhatToDo) {
  const TempFolder folder;
  folder.write("books/twice.txt", "Os papÃ©is avulsos e o coraÃ§Ã£o estÃ£o lÃ¡.");
  folder.write(
      "books/page.txt",
      "<!DOCTYPE html><html><body><p>Os ratos correram e os gansos voaram.</p></body></html>");
  folder.write("books/empty.txt", "");
  folder.write("books/lemmas.tsv", "rato\tratos\ncorrer\tcorreram\nganso\tgansos\nvoar\tvoaram\n");
  const std::string report = checked(folder);
  for (const char* warning :
       {"it looks encoded twice", "it is HTML, whose tags are counted as words; rename it",
        "it is empty; put the text in it", "its columns look swapped; put"})
    EXPECT_THAT(report, HasSubstr(warning));
}

TEST(Check, TellsOfASitesListsItsStrayLinksAndItsNoindex) {
  const TempFolder folder;
  std::string list;
  for (const std::string name : {"barca", "cais", "farol", "rede", "vela"}) {
    const std::string opening = repeat("Era uma vez a " + name + " da vila. ", 3);
    folder.write("books/" + name + ".html",
                 "<title>A " + name + "</title><link rel=canonical href=https://old.example/" +
                     name + "><p>" + opening + "<p>" + novel());
    list += "<h2><a href=" + name + ".html>A " + name + "</a></h2><p>" + opening;
  }
  folder.write("books/index.html", list);
  const std::string report = checked(folder, {"--site", "https://example.org/"});
  EXPECT_THAT(report, HasSubstr("index.html: it only lists other pages"));
  EXPECT_THAT(report, HasSubstr("leads away from --site"));
  const TempFolder hidden;
  hidden.write("books/a.html", "<meta name=robots content=noindex><p>rio");
  EXPECT_THAT(checked(hidden, {"--site", "https://example.org/"}),
              testing::AllOf(HasSubstr("noindex"), Not(HasSubstr("no words"))));
}

TEST(Check, SaysWhyEachSeriesOfHeadingsIsBelievedOrNot) {
  const TempFolder folder;
  folder.write("books/a.txt", novel() + "7\n\nE mais nada.\n\n40\n\nNem se soube da barca.\n");
  const std::string report = checked(folder, {"--outline"});
  EXPECT_THAT(report, HasSubstr(" believed: 'CAPÍTULO I' and 2 more: "));
  EXPECT_THAT(report, HasSubstr("not believed: '7' and 1 more: their numbers are out of step"));
}

TEST(Check, PrintsACatalogAndAnOutlineThatChangeNothingUntilTheyAreEdited) {
  const TempFolder folder;
  folder.write("books/a.txt", novel());
  folder.write(
      "books/=b, c.md",
      "---\nauthor: Ana Sá\ntags: [mar, rio]\n---\n\n## +Um, \"dois\"\n\nrio\n\n### Três\n\nmar");
  const Running server(std::vector{folder.path("books")});
  const auto replies = [&] {
    return server.get("/v1/documents").body + server.get("/v1/search?q=cais|mar&limit=99").body;
  };
  const std::string before = replies();
  folder.write("books/catalog.csv",
               run_verbete({"check", folder.path("books"), "--format", "csv"}).output);
  std::string outline =
      run_verbete({"check", folder.path("books"), "--outline", "--format", "csv"}).output;
  EXPECT_THAT(outline, HasSubstr("a.txt,7,1,CAPÍTULO II"));
  folder.write("books/outline.csv", outline);
  ASSERT_TRUE(server.reload());
  EXPECT_EQ(replies(), before);

  replace_all(outline, "a.txt,7,1", "a.txt,7,2");
  folder.write("books/outline.csv", outline);
  ASSERT_TRUE(server.reload());
  EXPECT_THAT(replies(), HasSubstr(R"("path":["CAPÍTULO I","CAPÍTULO II"])"));
  std::filesystem::remove(folder.path("books/outline.csv"));
  ASSERT_TRUE(server.reload());
  EXPECT_EQ(replies(), before);
}

TEST(Check, TakesOneFilesEncodingWithoutGarblingTheOthers) {
  const TempFolder folder;
  folder.write("books/greek.md", "# \xEA\xFD\xEC\xE1");
  folder.write("books/other.md", "# maré");
  const std::string report = checked(folder, {"--encoding", "gr*.md=ISO-8859-7"});
  EXPECT_THAT(report, testing::AllOf(HasSubstr("greek.md: κύμα"), HasSubstr("other.md: maré")));
}

std::string nginx_line(int visitor, const std::string& query) {
  return "203.0.113." + std::to_string(visitor) +
         " - - [01/Mar/2026:10:00:00 +0000] \"GET /livros/v1/find?q=" + query +
         " HTTP/1.1\" 200 9 \"-\" \"a\"\n";
}

TEST(Check, ListsTheSearchesThatFailUntilASynonymMendsThem) {
  const TempFolder folder;
  folder.write("books/a.txt", novel());
  const std::string log =
      folder.write("access.log", nginx_line(1, "nav") + nginx_line(1, "navi") +
                                     nginx_line(1, "navio") + nginx_line(2, "navio") +
                                     nginx_line(3, "cais") + nginx_line(4, "barca+zeppelin") +
                                     nginx_line(5, "%1B%5B2Jxyzw") + "torn \xFF line\n");
  const std::string report = checked(folder, {"--searches", log});
  EXPECT_THAT(report, testing::StartsWith("2 navio (nothing found)"));
  EXPECT_THAT(report, HasSubstr("1 barca zeppelin (best result lacks zeppelin)"));
  EXPECT_THAT(report, testing::EndsWith("3 of 4 different searches fail."));
  EXPECT_THAT(report, Not(testing::AnyOf(HasSubstr("\x1B"), HasSubstr("203."))));

  ASSERT_EQ(Process({"gzip", log}).wait(), 0);
  folder.write("books/synonyms.csv", "barca, navio\n");
  EXPECT_THAT(checked(folder, {"--searches", log + ".gz"}),
              testing::AllOf(Not(HasSubstr("navio")), HasSubstr("2 of 4")));
  EXPECT_THAT(run_verbete({"check", "--searches", log}).log, HasSubstr("No such file"));
}

TEST(Check, ReadsTheServersOwnLogOfSearches) {
  const TempFolder folder;
  folder.write("books/a.txt", novel());
  const Running server({folder.path("books"), "--access-log"});
  server.get("/v1/find?q=submarino");
  ASSERT_TRUE(eventually([&] { return contains(server.log(), "submarino"); }));
  EXPECT_THAT(checked(folder, {"--searches", "-"}, server.log()),
              testing::StartsWith("1 submarino (nothing found)"));
}

}  // namespace
}  // namespace verbete
