#include "corpus/structure/structure.h"
#include "tests/corpus/reading.h"
#include "tests/support/real_texts.h"
#include "tests/support/texts.h"

namespace verbete {
namespace {

/// `¶` stands for a blank line, and `~` for a paragraph of prose.
Document book_of(std::string_view sketch) {
  std::string text;
  for (const char32_t code : to_characters(sketch))
    text += code == U'¶'  ? "\n\n"
            : code == '~' ? repeat("Era uma tarde de chuva, e nada acontecia na vila. ", 14)
                          : to_utf8({&code, 1});
  return read_as("a.txt", text);
}

/// A dot before a title for each level below the first.
std::string outline_of(const Document& book) {
  Strings titles;
  for (const Section& section : book.sections) {
    if (section.level > 0) titles.push_back(std::string(section.level - 1, '.') + section.title);
  }
  return join(titles, "|");
}

std::string text_in(const Document& book, Role role) {
  Strings parts;
  for (const Mark& mark : find_voices(book)) {
    const std::string words = bare_words(book.text.substr(mark.start, mark.end - mark.start));
    if (mark.voice.role == role && !words.empty()) parts.push_back(words);
  }
  return join(parts, "|");
}

TEST(Outline, NumberingThatStartsAgainMeansANewParent) {
  EXPECT_EQ(outline_of(book_of("A PONTE¶I¶~¶II¶~¶O POÇO¶~¶A TORRE¶I¶~¶II¶~")),
            "A PONTE|.I|.II|O POÇO|A TORRE|.I|.II");
  EXPECT_EQ(outline_of(book_of("PART I¶BOOK I¶CHAPTER I¶~¶BOOK II¶CHAPTER I¶~¶PART II¶BOOK I¶~")),
            "PART I|.BOOK I|..CHAPTER I|.BOOK II|..CHAPTER I|PART II|.BOOK I");
  EXPECT_EQ(outline_of(book_of("1901¶3 de maio¶~¶9 de junho¶~¶1902¶1 de abril¶~")),
            "1901|.3 de maio|.9 de junho|1902|.1 de abril");
}

TEST(Outline, BelievesTheContentsWhoseEntriesAreNoHeadings) {
  const Document book =
      book_of("ÍNDICE¶A ponte\nvelha¶O poço¶A PONTE VELHA¶Tudo passa.¶HERÁCLITO¶~¶O poço¶~");
  EXPECT_EQ(outline_of(book), "A PONTE VELHA|O poço");
  EXPECT_EQ(text_in(book, Role::kContents), "indice a ponte velha o poco");
}

TEST(Outline, TakesNoSignSignatureOrCastForATitle) {
  EXPECT_EQ(outline_of(book_of("~¶J. B.¶CAPÍTULO I¶~¶ALUGA-SE¶~¶Capítulo ii¶~¶FIM")),
            "CAPÍTULO I|Capítulo ii");
  EXPECT_EQ(outline_of(book_of("PERSONAGENS¶ANA LIMA¶UM CRIADO¶Em Lisboa.¶ATO I¶Cena I¶ANA -- "
                               "Sim.¶RUI -- Não.¶ANA -- Sim.")),
            "ATO I|.Cena I");
}

TEST(Outline, TakesNoDateAtAColumnsFootForTheNextOnesHeading) {
  EXPECT_EQ(
      outline_of(book_of("~~~¶3 de maio de 1901.¶~¶9 de junho de 1901.¶~¶1 de julho de 1901.")),
      "");
}

TEST(Outline, PassesOverAListOfChaptersThatHasNoHeading) {
  EXPECT_EQ(outline_of(book_of("I - ANA¶II - EVA¶~¶I¶~¶II¶~")), "I|II");
}

TEST(Play, HasSpeakersAndDirectionsInAnyUsualLayout) {
  for (const char* cue : {" — ", ": ", ". ", "\n"}) {
    const std::string rui = std::string("RUI") + cue;
    const std::string ana = std::string("ANA") + cue;
    const Document play = book_of("SCENE I. A quay.¶[Night.]¶" + ana + "Go (softly) now.¶" + rui +
                                  "A\nboat?¶" + ana + "Yes.¶" + rui + "No.");
    EXPECT_EQ(play.speakers, (Strings{"ANA", "RUI"})) << cue;
    EXPECT_EQ(text_in(play, Role::kStage), "night|softly") << cue;
    EXPECT_EQ(text_in(play, Role::kDialogue), "go|now|a boat|yes|no") << cue;
  }
}

TEST(Dialogue, StandsAfterDashesAndInQuotationMarksOfAnyStyle) {
  EXPECT_EQ(text_in(book_of("— Vamos, disse ela. — É tarde.¶— Já — gritou o pai — e sem "
                            "pressa.¶Saíram — os dois — cedo."),
                    Role::kDialogue),
            "vamos|e tarde|ja|e sem pressa");
  EXPECT_EQ(text_in(book_of("— Sim, disse ele. Repito: — nunca."), Role::kDialogue),
            "sim|repito nunca");
  EXPECT_EQ(text_in(book_of("«Oui», dit-il.¶„Ja“, sagte er.¶‘It’s late,’ said the boys’ "
                            "aunt.¶\"Left open¶and ended."),
                    Role::kDialogue),
            "oui|ja|it s late|left open");
}

TEST(Structure, HoweverOddLosesNoByte) {
  Random random(5);
  const std::array pieces{"¶",           "¶",    "¶",   "I",    "II", "CAPÍTULO ", "Cena I",
                          "ATO II",      "ANA",  "RUI", " — ",  "(",  ")",         "ÍNDICE",
                          "PERSONAGENS", "1901", "“",   "mar ", "\n", "~"};
  for (int round = 0; round < 1500; ++round) {
    const Document book = book_of("a " + random.text(pieces, random.below(60)));
    ByteOffset reached = 0;
    for (const Mark& mark : find_voices(book)) {
      ASSERT_LE(std::exchange(reached, mark.end), mark.start) << book.text;
      ASSERT_LE(mark.start, mark.end) << book.text;
    }
    ASSERT_LE(reached, book.text.size());
    for (const Section& section : book.sections)
      ASSERT_LE(section.end, section.parent == Section::kNone ? book.text.size()
                                                              : book.sections[section.parent].end)
          << book.text;
  }
}

class RealOutlines : public RealTexts {};

TEST_F(RealOutlines, MachadosCollectionsHaveTheirStories) {
  for (const auto& [file, expected] : {std::pair("contos/macn001", 7),
                                       {"contos/macn002", 6},
                                       {"contos/macn003", 12},
                                       {"contos/macn004", 18},
                                       {"contos/macn005", 16},
                                       {"romance/marm08", 148}}) {
    const Document book =
        load_corpus({path(std::string("machado/") + file + ".txt")}).documents.at(0);
    const auto is_story = [](const Section& section) {
      return section.level == 1 && !section.title.starts_with("ADVERT") &&
             !section.title.starts_with("NOTAS");
    };
    EXPECT_EQ(std::count_if(book.sections.begin(), book.sections.end(), is_story), expected)
        << file;
  }
}

}  // namespace
}  // namespace verbete
