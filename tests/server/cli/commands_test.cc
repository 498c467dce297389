// `verbete check` and `verbete scan`.

#include <gmock/gmock.h>

#include "tests/support/process.h"
#include "tests/support/texts.h"

namespace verbete {
namespace {

using testing::HasSubstr;

TEST(Check, ShowsWhatWouldBeLoadedAndFailsIfSomethingWouldNot) {
  const TempFolder folder;
  folder.write("a.html", "<title>P\xE3o</title><p>um dois");
  const Outcome good = run_verbete({"check", folder.path()});
  EXPECT_EQ(good.status, 0);
  EXPECT_THAT(good.output, HasSubstr("a.html: Pão\n  no author · no year · no language · html, "
                                     "windows-1252, 2 words\n  at /read/pao\n"));

  folder.write("b.pdf", "%PDF-1.4");
  const Outcome bad = run_verbete({"check", folder.path()});
  EXPECT_EQ(bad.status, 1);
  EXPECT_THAT(bad.output, HasSubstr("cannot read b.pdf: it is a damaged PDF"));
}

TEST(Scan, ReportsAMatchAsSoonAsItsLastByteArrives) {
  Process scan({VERBETE_BINARY, "scan", "amor"});
  for (const char byte : std::string("E' o amor")) scan.write({&byte, 1});
  EXPECT_EQ(scan.read_line(), "5");
  scan.write(" oooooo");
  scan.close_input();
  EXPECT_EQ(scan.wait(), 0);
}

TEST(Scan, FindsMatchesAcrossBufferEdgesOnce) {
  const TempFolder folder;
  const std::string text = Random(7).text(std::string_view("ab\0", 3), 600'000);
  const std::string file = folder.write("a.bin", text);
  const std::string dense = folder.write("b.bin", repeat("a", 600'000));
  std::string expected;
  for (auto at = text.find("ababa"); at != std::string::npos; at = text.find("ababa", at + 1))
    expected += std::to_string(at) + "\n";
  for (const char* algorithm : {"bm", "kr", "sunday"}) {
    EXPECT_EQ(run_verbete({"scan", "--algorithm", algorithm, "ababa", file}).output, expected);
    EXPECT_EQ(run_verbete({"scan", "--algorithm", algorithm, "--count", "aaaaa", dense}).output,
              "599996\n");
  }
  EXPECT_EQ(
      run_verbete({"scan", "--count", "--patterns", folder.write("p", "a\naaaaa\n"), dense}).output,
      "1199996\n");
}

TEST(Scan, TakesAListOfPatternsAndSeveralFiles) {
  const TempFolder folder;
  EXPECT_EQ(run_verbete({"scan", "--patterns", folder.write("p", "\uFEFFmar alto\r\nmar\r\n")},
                        "mar alto Mar")
                .output,
            "0\tmar\n0\tmar alto\n");
  const std::string file = folder.write("a", "o mar, o mar");
  EXPECT_EQ(run_verbete({"scan", "--first", "mar", file, "-"}, "mar").output, file + ":2\n-:0\n");
}

TEST(Scan, ExitsAsGrepDoes) {
  EXPECT_EQ(run_verbete({"scan", "sol"}, "mar").status, 1);
  EXPECT_EQ(run_verbete({"scan"}).status, 2);
  EXPECT_EQ(run_verbete({"scan", "sol", TempFolder().path("nada")}).status, 2);
}

TEST(Check, PrintsTheOutlineOfEachBook) {
  const TempFolder folder;
  const std::string play =
      folder.write("a.txt", "ATO I\n\nCena I\n\nANA -- Sim.\n\nRUI -- Não.\n\nANA -- Sim.\n");
  EXPECT_THAT(run_verbete({"check", "--outline", play}).output,
              HasSubstr("  ATO I\n    Cena I\n  speakers: ANA, RUI\n"));
}

TEST(Lemmas, ComeFromTheAnalyserOfTheBooksLanguage) {
  const TempFolder folder;
  const std::string book = folder.write("a.txt", "Foi dizê-lo aos corações, a fim de xyzw.");
  const Outcome made = run_verbete({"lemmas", book});
  for (const char* line :
       {"foi\tir\n", "foi\tser\n", "dizê\tdizer\n", "corações\tcoração\n", "fim\tfim\n"})
    EXPECT_THAT(made.output, HasSubstr(line)) << made.log;
  EXPECT_THAT(run_verbete({"lemmas", book, "--language=fi"}).log,
              HasSubstr("no analyser for 'fi'"));
}

TEST(Lemmas, AreAskedForAsTheWordIsWrittenToo) {
  const TempFolder folder;
  EXPECT_THAT(
      run_verbete({"lemmas", folder.write("a.txt", "The Americans came."), "--language=en"}).output,
      HasSubstr("americans\tamerican\n"));
}

}  // namespace
}  // namespace verbete
