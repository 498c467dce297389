#include "tests/corpus/reading.h"

namespace verbete {
namespace {

Strings settled_titles(const std::vector<std::pair<std::string, std::string>>& files) {
  std::vector<MemoryFile> views;
  views.reserve(files.size());
  for (const auto& [name, bytes] : files) views.push_back({name, bytes});
  Strings titles;
  for (const Document& document : load_files(views).documents) titles.push_back(document.title);
  return titles;
}

const std::string kStory =
    "\n\nThe boat left at dawn, and nobody on the shore saw it go.\n\nIt came back.\n";

TEST(Titles, AreTheFilesNameWhereThatStandsOnTheTitlePage) {
  EXPECT_EQ(read_as("Тихая гавань.txt", "Иван Берегов\n\nТихая гавань" + kStory).title,
            "Тихая гавань");
  EXPECT_EQ(read_as("low_water.txt", "Tom Hill\n\nLow Water" + kStory).title, "Low Water");
  EXPECT_EQ(read_as("Low Water.txt", "Tom Hill\n\nLOW WATER" + kStory).title, "Low Water");
  EXPECT_EQ(read_as("boat.txt", "Low Water" + kStory).title, "Low Water");
  EXPECT_EQ(read_as("Preface.txt", "Low Water\n\nPreface" + kStory).title, "Low Water");
}

TEST(Titles, AreNotALineThatHeadsManyFilesOrACast) {
  EXPECT_EQ(settled_titles({{"a.txt", "Tom Hill" + kStory},
                            {"b.txt", "Tom Hill" + kStory},
                            {"c.txt", "TOM HILL" + kStory},
                            {"more/d.txt", "Tom Hill" + kStory}}),
            (Strings{"a", "b", "c", "Tom Hill"}));
  EXPECT_EQ(read_as("Сад.txt", "Действующие лица\n\nАнна, вдова.\n\nПетр, студент." + kStory).title,
            "Сад");
}

TEST(Titles, LoseAnEndingThatNearlyAllShare) {
  std::vector<std::pair<std::string, std::string>> files;
  for (const std::string title : {"A : Harbour edition", "B: Harbour edition",
                                  "C: a tale: Harbour edition", "D: Harbour edition", "E: a tale"})
    files.emplace_back(title.substr(0, 1) + ".md", "---\ntitle: '" + title + "'\n---\nA boat.");
  EXPECT_EQ(settled_titles(files), (Strings{"A", "B", "C: a tale", "D", "E: a tale"}));
  files.resize(2);
  EXPECT_EQ(settled_titles(files), (Strings{"A : Harbour edition", "B: Harbour edition"}));
}

TEST(Tags, ComeFromEveryFormatThatHasThem) {
  for (const auto& [name, bytes] : std::vector<MemoryFile>{
           {"a.md",
            "---\ntags: [sea]\ncategories:\n- Love, Lost\nkeywords: night, sea\n---\nA boat."},
           {"a.md", "+++\n[taxonomies]\ntags = ['sea', 'Love, Lost', 'night']\n+++\nA boat."},
           {"a.html",
            "<meta name=keywords content='sea'><meta property=article:tag content='Love, "
            "Lost'><meta name=dc.subject content=night><p>A boat."},
           {"a.xml",
            "<TEI><teiHeader><keywords><term>sea</term><term>Love, "
            "Lost</term></keywords><keywords>night</keywords></teiHeader><text>A "
            "boat.</text></TEI>"}})
    EXPECT_EQ(read_as(name, bytes).field("tags"), "sea; Love, Lost; night") << bytes;
}

}  // namespace
}  // namespace verbete
