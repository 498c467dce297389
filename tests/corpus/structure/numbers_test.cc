#include "tests/corpus/reading.h"

namespace verbete {
namespace {

/// Each section as `label|number|name`.
Strings parts_of_headings(std::string_view name, std::string_view bytes) {
  Strings parts;
  for (const Section& section : read_as(name, bytes).sections)
    parts.push_back(section.label + "|" + std::to_string(section.number) + "|" +
                    std::string(section.name()));
  return parts;
}

std::string verse_at(const Document& document, std::string_view word) {
  const Label* verse = last_from(document.verses, document.text.find(word));
  return verse == nullptr ? "" : verse->text;
}

TEST(HeadingNumbers, AreKeptWithTheirLabelsAndNames) {
  EXPECT_EQ(parts_of_headings(
                "a.txt", "CHAPITRE NEUF\n\nIl part.\n\nCHAPITRE DIX\n\nLE RETOUR\n\nIl revient.\n"),
            (Strings{"chapitre|9|", "chapitre|10|LE RETOUR"}));
  EXPECT_EQ(
      parts_of_headings("a.md", "## Sonnet 1\n\nA.\n\n## Sonnet 2: Night\n\nB.\n\n## IV\n\nC."),
      (Strings{"sonnet|1|", "sonnet|2|Night", "|4|"}));
  EXPECT_EQ(parts_of_headings(
                "a.xml",
                "<TEI><text><div type='poem' n='5'><head>To Lesbia</head><l>A</l></div><div "
                "type='poem' n='9'><l>B</l></div></text></TEI>"),
            (Strings{"poem|5|To Lesbia", "poem|9|"}));
}

TEST(HeadingNumbers, AreNotReadIntoNames) {
  EXPECT_EQ(parts_of_headings(
                "a.md", "## D. Benedita\n\nA.\n\n## Um apólogo\n\nB.\n\n## King Olaf V\n\nC."),
            (Strings{"|0|D. Benedita", "|0|Um apólogo", "|0|King Olaf V"}));
}

TEST(VerseNumbers, ComeFromChapterAndVerseThatCountUp) {
  const Document book = read_as(
      "a.txt",
      "1:1 A dog ran.\n\n1:2 A cat sat at 9:30 there. 1:3 A heron flew.\n\n2:1 A gull cried.\n");
  EXPECT_EQ((Strings{verse_at(book, "there"), verse_at(book, "heron"), verse_at(book, "gull")}),
            (Strings{"1:2", "1:3", "2:1"}));
  EXPECT_THAT(read_as("a.txt", "6:15 Up.\n\n7:30 Tea.\n\n9:45 Out.\n\n10:10 Rain.\n").verses,
              testing::IsEmpty());
}

TEST(VerseNumbers, ComeFromRaisedNumbersThatCountUp) {
  const Document book = read_as(
      "a.html",
      "<p><sup>1</sup>Morning came. <sup>2&nbsp;</sup>Boats left.</p><h2>Notes</h2><p>Salt.</p>");
  EXPECT_EQ((Strings{verse_at(book, "Morning"), verse_at(book, "Boats"), verse_at(book, "Salt")}),
            (Strings{"1", "2", ""}));
  EXPECT_EQ(bare_words(book.text), "morning came boats left notes salt");
  EXPECT_THAT(
      read_as(
          "a.html",
          "<p>A boat<sup>1</sup> left<sup>2</sup>.<p><sup>1</sup> A sloop.<p><sup>2</sup> At dawn.")
          .verses,
      testing::IsEmpty());
}

TEST(VerseNumbers, ComeFromTheLinesOfTei) {
  const Document play =
      read_as("a.xml",
              "<TEI><text><p><lb n='5.1.8'/>A dog <lb n='5.1.9'/>ran.</p><stage>Exit</stage><lg><l "
              "n='3.5'>boat</l><l>a <lb n='70'/>net</l></lg></text></TEI>");
  EXPECT_EQ((Strings{verse_at(play, "dog"), verse_at(play, "ran"), verse_at(play, "Exit"),
                     verse_at(play, "net")}),
            (Strings{"5.1.8", "5.1.9", "", "3.6"}));
}

}  // namespace
}  // namespace verbete
