#include "corpus/structure/marks.h"
#include "tests/corpus/reading.h"

namespace verbete {
namespace {

TEST(Chapters, CountOnPastAThousand) {
  for (const std::string label : {"CAPÍTULO ", ""}) {
    std::string text;
    for (int n = 1; n <= 1100; ++n)
      text += label + std::to_string(n) +
              "\n\nNaquela noite ela contou mais uma história, e o rei quis ouvir o resto.\n\n";
    const Document book = read_as("a.txt", text);
    ASSERT_EQ(book.sections.size(), 1100U) << label;
    EXPECT_EQ(book.sections[1049].number, 1050U);
  }
}

TEST(Chapters, MayBeSpelledAsAnyCountryDoes) {
  const auto number_of = [](const std::string& heading) {
    return read_as("a.md", "x\n\n## " + heading + "\n\ny").sections.at(0).number;
  };
  EXPECT_EQ(number_of("Capítulo dezasseis"), 16U);
  EXPECT_EQ(number_of("Capítulo dezenove"), 19U);
  EXPECT_EQ(number_of("Chapitre septante"), 70U);
}

TEST(Speeches, BeginAtAKnownNameHoweverItsLabelGoesOn) {
  const Document play = read_as(
      "a.txt",
      "CENA I\n\nANA, RUI\n\nANA -- Vens?\n\nRUI -- Vou.\n\nANA -- Quando?\n\nRUI -- Logo.\n\n"
      "ANA, olhando para D. Sara. -- Prometes?\n\nRUI   Prometo.\n\nANA baixo -- Duvido.\n\nRUI, "
      "rindo. Juro.\n\n"
      "ANA sai devagar, levando tudo: cestos e redes.\n\nANA sozinha.\nPartiu.\n\nRUI -- "
      "Voltei.\n\n"
      "SARA Nunca fala.\n\nANA -- Adeus.\n");
  const auto voice_of = [&](std::string_view word) {
    const Voice voice = mark_at(play, static_cast<ByteOffset>(play.text.find(word)))->voice;
    return voice.role == Role::kDialogue ? play.speakers.at(voice.speaker)
           : voice.role == Role::kStage  ? "stage"
                                         : "other";
  };
  Strings voices;
  for (const char* word : {"olhando", "Sara", "Prometes", "Prometo.", "baixo", "Duvido", "rindo",
                           "Juro", "cestos", "Partiu", "Nunca"})
    voices.push_back(voice_of(word));
  EXPECT_EQ(voices, (Strings{"stage", "stage", "ANA", "RUI", "stage", "ANA", "stage", "RUI", "RUI",
                             "ANA", "RUI"}));
}

}  // namespace
}  // namespace verbete
