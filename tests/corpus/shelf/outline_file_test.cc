#include "corpus/shelf/outline_file.h"

#include "tests/corpus/reading.h"

namespace verbete {
namespace {

const std::string kLineOfProse =
    "O barco saiu do cais antes da aurora, e ninguém soube para onde ia.\n\n";
const std::string kMisread = kLineOfProse + "a partida\n\n" + kLineOfProse + "pausa\n\n" +
                             kLineOfProse + "a volta\n\n" + kLineOfProse + "pausa\n\n" +
                             kLineOfProse;
const std::string kOutline =
    "file,line,level,title\na.txt,3,1,A partida\na.txt,11,1,A volta\na.txt,15,2,Pausa\n";

Corpus outlined(const std::string& text, const std::string& outline) {
  return load_files({{{"a.txt", text}, {"outline.csv", outline}}});
}

TEST(OutlineFile, IsTheWholeOutlineOfTheFilesThatItNames) {
  const Corpus corpus = outlined(kMisread, kOutline);
  EXPECT_THAT(corpus.notices, testing::IsEmpty());
  EXPECT_EQ(outline_of(corpus.documents.at(0)),
            (std::vector<OutlineRow>{{3, 1, "A partida"}, {11, 1, "A volta"}, {15, 2, "Pausa"}}));
  const Corpus marked =
      load_files({{{"a.md", "Um.\n\n## Falso\n\nDois.\n\nVerdadeiro\n\nTrês."},
                   {"outline.csv", "file;line;level;title\r\na.md;4;1;Verdadeiro\r\n"}}});
  EXPECT_EQ(headings_of(marked.documents.at(0)), Strings{"Verdadeiro"});
}

TEST(OutlineFile, FollowsItsHeadingsWhenTheBookIsEditedAboveThem) {
  EXPECT_EQ(outline_of(outlined(repeat(kLineOfProse, 4) + kMisread, kOutline).documents.at(0)),
            (std::vector<OutlineRow>{{11, 1, "A partida"}, {19, 1, "A volta"}, {23, 2, "Pausa"}}));
}

TEST(OutlineFile, WarnsOfAHeadingThatIsGoneAndKeepsTheOthers) {
  std::string text = kMisread;
  replace_all(text, "a volta", "o regresso");
  const Corpus corpus = outlined(text, kOutline + "b.txt,1,1,Outro\n");
  EXPECT_EQ(headings_of(corpus.documents.at(0)), (Strings{"A partida", "Pausa"}));
  ASSERT_EQ(corpus.notices.size(), 2U);
  EXPECT_THAT(corpus.notices[0].message, HasSubstr("no such file was loaded: b.txt"));
  EXPECT_THAT(corpus.notices[1].message, HasSubstr("line 3: no heading 'A volta'"));
}

TEST(Catalog, KeepsControlCharactersOutOfATitle) {
  EXPECT_EQ(load_files({{{"a.txt", "rio"}, {"catalog.csv", "file,title\na.txt,O\x1b Rio\n"}}})
                .documents.at(0)
                .title,
            "O Rio");
}

TEST(Site, TitlesPagesByTheirHeadingsWhereMostHaveTheSitesName) {
  const std::string head = "<title>Biblioteca</title>";
  const Corpus corpus =
      load_files({{{"a.html", head + "<h3>Menu</h3><h1>O Rio</h1>um"},
                   {"b.html", head + "<h3>Menu</h3><h1>Biblioteca</h1><h2>O Mar</h2>dois"},
                   {"c.html", head + "três"}}},
                 {.site = "https://example.org/"});
  Strings titles;
  for (const Document& page : corpus.documents) titles.push_back(page.title);
  EXPECT_EQ(titles, (Strings{"O Rio", "O Mar", "Biblioteca"}));
}

}  // namespace
}  // namespace verbete
