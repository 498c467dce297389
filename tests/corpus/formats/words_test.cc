#include "tests/corpus/reading.h"
#include "tests/support/zip.h"

namespace verbete {
namespace {

// A word stays one word and two stay two, and nothing is lost in silence.

std::string words_read(std::string_view name, const std::string& bytes) {
  return single_line(read_as(name, bytes).text);
}

std::string tei_of(const std::string& body) {
  return "<TEI><text><body>" + body + "</body></text></TEI>";
}

std::string docx_of(const std::string& body, ZipMembers more = {}) {
  more.emplace_back(
      "word/document.xml",
      R"(<w:document xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" xmlns:r="r"><w:body>)" +
          body + "</w:body></w:document>");
  return make_zip(more);
}

std::string epub_of(const std::string& metadata, const std::string& page) {
  return make_zip(
      {{"META-INF/container.xml",
        R"(<container><rootfiles><rootfile full-path="b.opf"/></rootfiles></container>)"},
       {"b.opf",
        R"(<package xmlns:dc="d" xmlns:opf="o"><metadata>)" + metadata +
            R"(</metadata><manifest><item id="a" href="a.xhtml" media-type="application/xhtml+xml"/>)"
            R"(<item id="b" href="lost.xhtml" media-type="application/xhtml+xml"/></manifest>)"
            R"(<spine><itemref idref="a"/><itemref idref="b"/></spine></package>)"},
       {"a.xhtml", "<html><body>" + page + "</body></html>"}});
}

TEST(HtmlWords, SurviveAnyNumberOfOpenTags) {
  for (const std::string opening :
       {"<font>", "<li><b>", "<div>", "<a name=x><i>", "<table><tr><td>"})
    EXPECT_EQ(words_read("a.html", repeat(opening + "rio ", 700) + "fim"),
              repeat("rio ", 700) + "fim")
        << opening;
}

TEST(HtmlWords, OfLongProseKeepTheirEntitiesAndTheirPlace) {
  const std::string prose = "era uma vez uma frase muito mais longa do que as outras";
  EXPECT_EQ(
      words_read("a.html", "<p>" + prose + " caf&eacute; " + prose + "&amp " + prose + "</p>"),
      prose + " café " + prose + "& " + prose);
  // A browser moves stray text out of a table, to before it.
  EXPECT_EQ(words_read("a.html", "<table><tr><td>1 " + prose + "</td></tr>2 " + prose + "</table>"),
            "2 " + prose + " 1 " + prose);
}

TEST(HtmlWords, AreThoseThatABrowserShows) {
  EXPECT_EQ(
      words_read(
          "a.html",
          "<p>um <i hidden>x</i>rio<div style='DISPLAY : none'>y</div><template>z</template>"),
      "um rio");
  EXPECT_EQ(words_read("a.html", "<p>&#140;uvre &#x92;s &hearts; &amp"), "Œuvre ’s ♥ &");
  EXPECT_EQ(words_read("a.html", "<meta charset=iso-8859-1><p>c\x9Cur"), "cœur");
  EXPECT_EQ(words_read("a.html", "<meta charset=gb2312><p>\xE9\x46"), "镕");
}

TEST(HtmlWords, AreNotCutByMarksInitialsOrLineNumbers) {
  EXPECT_EQ(words_read("a.html", "<p>a ponte<sup>3</sup> tem 9 m<sup>2</sup>, D<sup>na</sup>"),
            "a ponte tem 9 m2, Dna");
  EXPECT_EQ(words_read("a.html",
                       "<p><img src=e.png alt=E>ra uma vez<span class=lineno>5</span><br>um rei"),
            "Era uma vez um rei");
}

TEST(TeiWords, FollowTheEditorsReading) {
  EXPECT_EQ(words_read("a.xml", tei_of("<p>ma<subst>\n <del>r</del>\n <add>l</add>\n</subst> "
                                       "<expan><abbr>q</abbr><ex>ue</ex></expan></p>")),
            "mal que");
  EXPECT_EQ(words_read("a.xml", tei_of("<p>Haus¬<lb/>\ntür <binaryObject>AAAA</binaryObject></p>")),
            "Haustür");
  EXPECT_THAT(
      read_as(
          "a.xml",
          tei_of("<p>a</p><xi:include xmlns:xi='http://www.w3.org/2001/XInclude' href='two.xml'/>"))
          .warnings,
      testing::Contains(HasSubstr("two.xml")));
}

TEST(PlainWords, AreJoinedAtALinesEndAsTheBookSpellsThem) {
  EXPECT_EQ(words_read("a.txt", "a cadeira, a ca-\ndeira; deu-lhe, deu-\nlhe; ma\u00AD\nré"),
            "a cadeira, a cadeira; deu-lhe, deu- lhe; maré");
  EXPECT_EQ(words_read("a.txt", "um guarda-\nchuva"), "um guarda- chuva");
  EXPECT_EQ(words_read("a.txt", "｜小川《おがわ》の水［＃「水」に傍点］"), "小川の水");
  EXPECT_EQ(words_read("a.txt", "读《论语》"), "读《论语》");
}

TEST(MarkdownWords, LeaveOutAttributesAndTemplates) {
  EXPECT_EQ(
      words_read("a.md", "## Rio {#rio .largo}\n\nCorre.\n{:.verso}\n\n{% include x.html %}\n"),
      "Rio Corre.");
}

TEST(DocxWords, JoinADropCapAndTakeInAnEmbeddedPart) {
  const std::string body =
      R"(<w:p><w:pPr><w:framePr w:dropCap="margin"/></w:pPr><w:r><w:t>E</w:t></w:r></w:p>)"
      R"(<w:p><w:r><w:t>ra</w:t></w:r><w:r><w:rPr><w:vanish/></w:rPr><w:t>x</w:t></w:r></w:p><w:altChunk r:id="c"/>)";
  const ZipMembers parts{
      {"word/_rels/document.xml.rels",
       R"(<Relationships><Relationship Id="c" Target="c.htm"/></Relationships>)"},
      {"word/c.htm", "<p>tarde"}};
  EXPECT_EQ(words_read("a.docx", docx_of(body, parts)), "Era tarde");
  EXPECT_FALSE(read_as("a.docx", docx_of(body)).warnings.empty());
}

TEST(Epub, NamesItsMissingPartAndTellsItsPeopleApart) {
  const Document book = read_as(
      "a.epub",
      epub_of(
          R"(<dc:creator>A</dc:creator><dc:creator opf:role="trl">T</dc:creator><dc:creator>B</dc:creator><dc:date>0101-01-01</dc:date>)",
          "<p>rio</p>"));
  EXPECT_THAT(book.warnings, testing::Contains(HasSubstr("lost.xhtml")));
  EXPECT_EQ(book.metadata, (Metadata{{"author", "A; B"}, {"translator", "T"}}));
}

}  // namespace
}  // namespace verbete
