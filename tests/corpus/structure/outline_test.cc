#include "corpus/base/file.h"
#include "corpus/base/numerals.h"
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

/// The title and author that a text gives itself, and its divisions, each indented under its
/// parent.
std::string golden_form_of(const Document& book) {
  std::string form = book.title + ".txt" == book.id ? "" : "title: " + book.title + "\n";
  if (const auto author = book.field("author"))
    form.append("author: ").append(*author).append("\n");
  for (const Section& section : book.sections) {
    if (section.level > 0)
      form.append(std::size_t{2} * (section.level - 1), ' ').append(section.title).append("\n");
  }
  return form;
}

TEST(Outline, OfABookInEachConventionIsTheGoldenOne) {
  const std::string folder = "tests/corpus/structure/golden/";
  const std::vector<Document> books = load_corpus({folder}).documents;
  ASSERT_GT(books.size(), 20);
  for (const Document& book : books) {
    const std::string golden =
        read_file(folder + book.id.substr(0, book.id.rfind('.')) + ".outline", 4096);
    EXPECT_EQ(golden_form_of(book), golden) << book.id;
  }
}

TEST(Outline, NestsPartsAndBooksInWhicheverOrderTheBookHasThem) {
  EXPECT_EQ(outline_of(book_of("PART I¶BOOK I¶CHAPTER I¶~¶BOOK II¶CHAPTER I¶~¶PART II¶BOOK I¶~")),
            "PART I|.BOOK I|..CHAPTER I|.BOOK II|..CHAPTER I|PART II|.BOOK I");
  EXPECT_EQ(outline_of(book_of("BOOK I¶PART I¶~¶PART II¶~¶BOOK II¶PART I¶~")),
            "BOOK I|.PART I|.PART II|BOOK II|.PART I");
}

TEST(Outline, ReadsGermanOrdinalsInFiguresAndInOldSpellings) {
  EXPECT_EQ(outline_of(book_of("1. Aufzug¶1. Szene¶~¶2. Szene¶~¶2. Aufzug¶1. Szene¶~")),
            "1. Aufzug|.1. Szene|.2. Szene|2. Aufzug|.1. Szene");
  EXPECT_EQ(outline_of(book_of("Sechster Auftritt¶~¶Siebenter Auftritt¶~")),
            "Sechster Auftritt|Siebenter Auftritt");
  EXPECT_EQ(outline_of(book_of("1. Rosa¶~¶2. Cena¶~¶3. Chuva¶~")), "1. Rosa|2. Cena|3. Chuva");
}

TEST(Outline, EndsTheLastChapterWhereTheBookSaysThatItEnds) {
  const Document book = book_of("CAPÍTULO I¶~¶CAPÍTULO II¶~¶FIM¶[1] Uma nota.");
  EXPECT_EQ(book.sections.at(0).end, book.sections.at(1).start);
  EXPECT_EQ(book.text.substr(book.sections.at(1).end), "[1] Uma nota.");
}

TEST(Outline, GivesTheContentsTheirRole) {
  const Document book = book_of("ÍNDICE¶A ponte\nvelha¶O poço¶A PONTE VELHA¶~¶O poço¶~");
  EXPECT_EQ(text_in(book, Role::kContents), "indice a ponte velha o poco");
}

// Were the whole book searched for each table, this would take many minutes.
TEST(Outline, OfManyThousandStoriesWithContentsOfTheirOwnHasEveryChapter) {
  constexpr int kStories = 20000;
  const Document book =
      read_as("a.txt", repeat("ÍNDICE\n\nCapítulo I\n\nCapítulo II\n\nCAPÍTULO I\n\nChovia na "
                              "vila.\n\nCAPÍTULO II\n\nE não parou.\n\n",
                              kStories));
  EXPECT_EQ(headings_of(book).size(), 2 * kStories);
  EXPECT_EQ(std::ranges::count(headings_of(book), "CAPÍTULO II"), kStories);
}

TEST(Outline, NestsWhatMarkupSetsAtOneLevelOnlyIfItCounts) {
  EXPECT_EQ(outline_of(read_as(
                "a.md",
                "## Cast\n\n## Act I\n\n## Scene 1\n\nOne.\n\n## Song\n\nTwo.\n\n## Scene 2\n\n### "
                "Later\n\nThree.\n\n## Act II\n\n## Scene 1\n\nFour.\n\n## Notes\n\nFive.")),
            "Cast|Act I|.Scene 1|.Song|.Scene 2|..Later|Act II|.Scene 1|Notes");
}

TEST(Outline, LeavesTheWorksOwnTitleOutAndEndsThePrefaceThere) {
  EXPECT_EQ(outline_of(read_as("a.md",
                               "---\ntitle: The Quay\n---\n# Preface\n\nOne.\n\n# The Quay\n\n## "
                               "Dawn\n\nTwo.\n\n# Colophon\n\nThree.")),
            "Preface|Dawn|Colophon");
}

TEST(Outline, KeepsTheStoryThatItsCollectionIsNamedAfter) {
  const auto outline = [](const std::string& text) {
    return outline_of(read_as("a.md", "---\ntitle: The Ring\n---\n" + text));
  };
  EXPECT_EQ(outline("# The Ring\n\nOnce.\n\n# The Key\n\nTwice."), "The Ring|The Key");
  EXPECT_EQ(outline("# The Key\n\nOnce.\n\n# The Ring\n\n## I\n\nTwice.\n\n# The Door\n\nThrice."),
            "The Key|The Ring|.I|The Door");
  EXPECT_EQ(outline("# The Key\n\nOnce.\n\n# The Ring\n\nTwice."), "The Key|The Ring");
  EXPECT_EQ(outline("# The Ring\n\nby Ann Reed\n\n# Dawn\n\nOnce.\n\n# Dusk\n\nTwice."),
            "Dawn|Dusk");
  EXPECT_EQ(outline("# The Ring\n\nA tale.\n\n# Chapter 1\n\nOnce.\n\n# Chapter 2\n\nTwice."),
            "Chapter 1|Chapter 2");
}

TEST(TitlePage, GivesATitleOnlyWhereOneIsEvident) {
  EXPECT_EQ(book_of("O Cais Velho¶~").title, "O Cais Velho");
  EXPECT_EQ(book_of("Produced by Volunteers¶O CAIS¶~").title, "O CAIS");
  EXPECT_EQ(book_of("Ana Lima¶O CAIS¶Lisboa¶O CAIS¶~").title, "O CAIS");
  for (const char* sketch :
       {"~¶~", "Chovia muito.¶~", "CAPÍTULO I¶~", "Prefácio¶~", "Ana Lima¶O CAIS¶~", "— Olá¶~"})
    EXPECT_EQ(book_of(sketch).title, "a") << sketch;
}

TEST(TitlePage, YieldsToTheCatalog) {
  const Corpus corpus = load_files({{{"a.txt", "O CAIS\n\npor Ana Lima\n\nChovia."},
                                     {"catalog.csv", "file,title,author\na.txt,A vila,Rui\n"}}});
  EXPECT_EQ(corpus.documents.at(0).title, "A vila");
  EXPECT_EQ(corpus.documents.at(0).field("author"), "Rui");
}

TEST(Numerals, AreReadInWordsOfAnyLanguage) {
  for (const auto& [words, value] : {std::pair("Twenty-One", 21),
                                     {"vigésima primeira", 21},
                                     {"ZEVENDE", 7},
                                     {"quatre-vingt-dix", 90},
                                     {"Двенадцатая", 12},
                                     {"quay", 0},
                                     {"", 0}})
    EXPECT_EQ(spelled_value(words), value) << words;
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

TEST(Dialogue, LeavesOutANarratorWhoBeginsWithTheSubject) {
  EXPECT_EQ(text_in(book_of("— Vou — Inês disse, com frio.¶— Leva — o tio respondeu da porta.¶— "
                            "Vou. — A voz era baixa. — Volto."),
                    Role::kDialogue),
            "vou|leva|vou|volto");
  EXPECT_EQ(
      text_in(book_of("— Vou — ela pegou a luz — e volto.¶— O mar — que horror — levou tudo."),
              Role::kDialogue),
      "vou|e volto|o mar que horror levou tudo");
  EXPECT_EQ(text_in(book_of("— O tio — ele disse que sim — vem."), Role::kDialogue),
            "o tio ele disse que sim vem");
}

TEST(Dialogue, IsNotOpenedByADecade) {
  EXPECT_EQ(
      text_in(book_of("‘Come,’ he said.¶In the '90s the boys' boats were full.¶‘Sit,’ he said."),
              Role::kDialogue),
      "come|sit");
}

TEST(Structure, HoweverOddLosesNoByte) {
  Random random(5);
  const std::array pieces{"¶",           "¶",    "¶",   "I",   "II", "CAPÍTULO ", "Cena I",
                          "ATO II",      "ANA",  "RUI", " — ", "(",  ")",         "ÍNDICE",
                          "PERSONAGENS", "1901", "by",  "Um",  "[",  "\u00A0",    "FIM",
                          "“",           "mar ", "\n",  "~"};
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
