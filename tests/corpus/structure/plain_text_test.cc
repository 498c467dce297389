#include "corpus/base/ascii.h"
#include "tests/corpus/reading.h"
#include "tests/support/texts.h"

namespace verbete {
namespace {

constexpr const char* kProse =
    "\n\nEra uma vez uma casa na beira do mar.\n\nE ninguém morava nela.\n\n";

Strings headings_in(const std::string& text) {
  return headings_of(read_as("a.txt", kProse + text + kProse));
}

TEST(Headings, AreRecognisedWithTheirTitles) {
  const std::vector<std::pair<std::string, std::string>> rows{
      {"CAPÍTULO II\n\nA MARÉ ALTA", "CAPÍTULO II A MARÉ ALTA"},
      {"CAPÍTULO\nXXXII\n\nA MARÉ\nALTA", "CAPÍTULO XXXII A MARÉ ALTA"},
      {"CHAPTER IV.\nThe Tide Comes In", "CHAPTER IV. The Tide Comes In"},
      {"  Capítulo 12 - A volta", "Capítulo 12 - A volta"},
      {"ATO PRIMEIRO", "ATO PRIMEIRO"},
      {"CENA III\n\nRITA, BENTO", "CENA III"},
      {"XIV", "XIV"},
      {"7", "7"},
      {"PREFÁCIO", "PREFÁCIO"}};
  for (const auto& [text, title] : rows) EXPECT_EQ(headings_in(text), Strings{title});
}

TEST(Headings, AreSoughtWithoutReadingPastAParagraph) {
  for (const char* text : {"Ô. É. ÁLVARES", "XÿÉ", "ÉÉ", "2\nEra uma vez"})
    EXPECT_EQ(trim(read_as("a.txt", text).text), text);
  EXPECT_EQ(headings_in("CAPÍTULO I" + std::string(kProse) + "É. F. BRAGA"), Strings{"CAPÍTULO I"});
}

TEST(Headings, AreNotShoutsSpeakersOrSentences) {
  for (const char* text : {"— SOCORRO!", "NUNCA MAIS!", "RITA", "DONA CLARA:",
                           "Parte dois dias depois.", "Cena de amor não houve.", "1899", "CIVIL"}) {
    EXPECT_EQ(headings_in(text), Strings{}) << text;
  }
}

TEST(Headings, IncludeWhatTheTableOfContentsLists) {
  const std::string prose = kProse;
  EXPECT_EQ(headings_in("ÍNDICE\n\nA maré\n\nRita\n\nO cais\n\nPosfácio\n\nA\nMARÉ" + prose +
                        repeat("RITA" + prose, 3) +
                        "O CAIS\n\nÍNDICE\n\nCapítulo I\n\nCapítulo II\n\nCAPÍTULO I" + prose +
                        "CAPÍTULO II" + prose + "POSFÁCIO"),
            (Strings{"A MARÉ", "O CAIS", "CAPÍTULO I", "CAPÍTULO II", "POSFÁCIO"}));
}

TEST(Paragraphs, AreSetApartByBlankLinesOrStandOneToALine) {
  const std::string wrapped =
      "A casa ficava no fim da rua, onde o calçamento dava lugar à\nareia da praia.\n";
  const Document apart = read_as("a.txt", repeat(wrapped + "\n", 3));
  EXPECT_EQ(apart.paragraphs.size(), 3U);
  EXPECT_TRUE(apart.hard_wrapped);

  const Document by_line = read_as("a.txt", "Chovia.\nNinguém saiu.\n— E agora?\n");
  EXPECT_EQ(by_line.paragraphs, (std::vector<ByteOffset>{0, 8, 23}));
  EXPECT_FALSE(by_line.hard_wrapped);
}

TEST(Gutenberg, BoilerplateGoesInAnyWordingAndLinesKeepTheirNumbers) {
  const std::vector<std::pair<std::string, std::string>> markers{
      {"*** START OF THIS PROJECT GUTENBERG EBOOK MAR ***",
       "*** END OF THIS PROJECT GUTENBERG EBOOK MAR ***"},
      {"***START OF THE PROJECT GUTENBERG EBOOK MAR***",
       "End of the Project Gutenberg EBook of Mar"},
      {"*END*THE SMALL PRINT! FOR PUBLIC DOMAIN ETEXTS*END*", "End of Project Gutenberg's Mar"}};
  for (const auto& [start, end] : markers) {
    const Document document = read_as("a.txt",
                                      "A Project Gutenberg book\r\nTitle: O Mar\r\n  e a "
                                      "Lua\r\nAuthor: Anónimo\r\nLanguage: Portuguese\r\n" +
                                          start + "\r\nEra uma vez.\r\n" + end + "\r\nlicence\r\n");
    EXPECT_EQ(document.text, "\n\n\n\n\n\nEra uma vez.\n\n\n") << start;
    EXPECT_EQ(document.metadata,
              (Metadata{{"title", "O Mar e a Lua"}, {"author", "Anónimo"}, {"language", "pt"}}));
  }
}

TEST(Gutenberg, ABookAboutThePrinterIsLeftAlone) {
  const std::string text = "Gutenberg printed a Bible.\nEnd of story.\n";
  EXPECT_EQ(read_as("a.txt", text).text, text);
}

}  // namespace
}  // namespace verbete
