#include "tests/corpus/formats/files.h"

namespace verbete {
namespace {

// A word stays one word and two stay two, and nothing is lost in silence.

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

TEST(MarkdownWords, OutliveATagThatIsNeverClosed) {
  for (const std::string tag : {"title", "textarea", "script", "select", "svg", "plaintext"})
    EXPECT_EQ(words_read("a.md", "Use <" + tag + "> aqui.\n\nE feche com </" + tag + ">.\n\nFim."),
              "Use <" + tag + "> aqui. E feche com . Fim.");
  EXPECT_EQ(words_read("a.md", "<nav>\n\nmenu\n\n</nav>\n\nO <button>x</button>rio"), "O rio");
}

TEST(MarkdownWords, AreLeftAloneWhereMd4cSeesCode) {
  EXPECT_EQ(words_read("a.md",
                       "````\n```\n{% a %}\n````\n\nO rio[^1] {% b %}corre ``x ` {{ c "
                       "}}``\n\n[^1]: Um.\n\n    Dois {#d}"),
            "``` {% a %} O rio corre x ` {{ c }} Um. Dois");
  EXPECT_EQ(words_read("a.md", "- item\n\n  ~~~\n  a[^1]\n  ~~~\n"), "item a[^1]");
}

TEST(MarkdownWords, LeaveOutLongTagsAndSetInlineNotesApart) {
  EXPECT_EQ(
      words_read("a.md",
                 "O rio\n\n{{< mapa\n  zoom=\"3\"\n>}}\n\n![](a.png){height=2cm} corre {x=1}"),
      "O rio corre {x=1}");
  EXPECT_EQ(words_read("a.md", "O rio^[Ver [o mapa](m),\nadiante.] corre."),
            "O rio corre. Ver o mapa, adiante.");
}

TEST(MarkdownWords, DoNotIncludeFrontMatterInJson) {
  for (const std::string matter :
       {"{\n  \"title\": \"Rio\",\n  \"params\": {\n    \"a\": 1\n  }\n}", R"({"title": "Rio"})",
        "---json\n{\"title\": \"Rio\"}\n---"}) {
    const Document page = read_as("a.md", matter + "\n\nCorre.");
    EXPECT_EQ(page.title + "|" + single_line(page.text), "Rio|Corre.");
  }
  EXPECT_EQ(words_read("a.md", "{um conjunto}\n\nCorre."), "{um conjunto} Corre.");
}

TEST(PlainWords, AreNotPartedByTheMarksOfNotes) {
  EXPECT_EQ(read_as("a.txt", "A barca[1] saiu,[2] tarde[3]. Ver x[1], lista[40] e [4].").text,
            "A barca    saiu,    tarde.    Ver x[1], lista[40] e [4].");
}

TEST(PlainWords, LoseANotesMarkAfterAnyWordOrAnotherMark) {
  EXPECT_EQ(words_read("a.txt", "Em 1848[1] o _Argo_[2] só[3][4] 小船[5] ([6])"),
            "Em 1848 o _Argo_ só 小船 ([6])");
}

TEST(PlainWords, BeginAfterGutenbergsMarkerHoweverLongItIs) {
  EXPECT_EQ(
      words_read("a.txt",
                 "*** START OF THE PROJECT GUTENBERG EBOOK UM\nDOIS\nTRES\nQUATRO ***\n\nO rio."),
      "O rio.");
}

TEST(HtmlWords, LeaveOutIconsEditLinksAndTheMarksOfInlineNotes) {
  EXPECT_EQ(
      words_read(
          "a.html",
          "<h2><i class=material-symbols-outlined>home</i><i aria-hidden=true>dark_mode</i>Noite"
          "<span class=mw-editsection>[editar]</span></h2><p>A rede<sup>c</sup><small "
          "class=footnote>De pesca.</small> rasgou"),
      "Noite A rede rasgou De pesca.");
}

TEST(HtmlWords, AreKeptThoughTheyLookLikeFurnitureAndPartedFromAnyMark) {
  for (const auto& [markup, words] : std::vector<std::pair<std::string, std::string>>{
           {"<div class='credit-section has-edit-link'>o rio</div>", "o rio"},
           {"<span aria-hidden=true>rio</span><span class=sr-only>rio</span>", "rio"},
           {"<sup><b>3</b></sup>Rio <span class=verse-num>9</span>Mar", "3 Rio 9 Mar"},
           {"o rio<a href=#_ftn1><span>[1]</span></a> frio<sup><a href=#n>[nota 2]</a></sup>",
            "o rio frio"},
           {"<math><mfrac><mtext>massa</mtext><mtext>volume</mtext></mfrac></math>",
            "massa volume"}})
    EXPECT_EQ(words_read("a.html", markup), words);
}

TEST(MarkdownWords, LoseOnlyWhatPandocWouldNotShow) {
  EXPECT_EQ(words_read("a.md",
                       "## Глава {#глава}\n\n[E]{.dropcap}ra {sim=3, talvez} ^[sem fim\n\n{% "
                       "comment %}x{% endcomment %}"),
            "Глава Era {sim=3, talvez} ^[sem fim");
}

TEST(TeiWords, ArePartedByTheClassOfTheirElement) {
  for (const auto& [markup, words] : std::vector<std::pair<std::string, std::string>>{
           {"<cit><quote>o "
            "mar.</quote><bibl><author>Ana</author><title>Ondas</title></bibl></cit>, diz",
            "o mar. Ana Ondas, diz"},
           {"<role>Rui</role>e Ana", "Rui e Ana"},
           {"<forename>Rui</forename><surname>Sá</surname>", "Rui Sá"},
           {"<persName>Peter</persName>s <hi>B</hi><unclear>oo</unclear><supplied>t</supplied>",
            "Peters Boot"},
           {"bar\n<milestone unit='leaf' break='no'/>ca", "barca"},
           {"bar<pc force='weak'>=</pc>\n <pb/><lb/>ca", "barca"},
           {"<abbr>q<am>e</am></abbr> <expan><abbr>tod<am>9</am></abbr><ex>os</ex></expan>",
            "qe todos"},
           {"rio<hi rend='sup'><note>Frio.</note></hi> <ref type='note'>ниже</ref>",
            "rio ниже Frio."},
           {"tod<choice><am>9</am><ex>os</ex></choice>", "todos"}})
    EXPECT_EQ(words_read("a.xml", tei_of("<p>" + markup + "</p>")), words);
}

TEST(TeiWords, TakeOneReadingOfAnApparatusAndItsNotes) {
  for (const auto& [markup, words] : std::vector<std::pair<std::string, std::string>>{
           {"o <app><rdg>lago</rdg><lem>rio</lem><note>Duvidoso.</note></app> corre",
            "o rio corre Duvidoso."},
           {"o <app><rdgGrp><rdg>rio</rdg><rdg>lago</rdg></rdgGrp></app> corre", "o rio corre"},
           {"o <anchor xml:id='a'/>rio<app from='#a'><lem>rio</lem><rdg>lago</rdg></app> corre",
            "o rio corre"},
           {"o rio<ref target='#n'>7</ref> do <ref target='#n'>norte</ref>, <ref "
            "target='#c'>2</ref><note xml:id='n'>Frio.</note>",
            "o rio do norte, 2 Frio."}})
    EXPECT_EQ(words_read("a.xml", tei_of("<p>" + markup + "</p>")), words);
}

TEST(TeiWords, ComeFromATranscriptionOnlyWhereThereIsNoText) {
  const std::string pages =
      "<TEI><sourceDoc><surface><line>o</line><line>rio</line></surface></sourceDoc>";
  EXPECT_EQ(words_read("a.xml", pages + "</TEI>"), "o rio");
  EXPECT_EQ(words_read("a.xml", pages + "<text><body><p>O Rio</p></body></text></TEI>"), "O Rio");
}

TEST(Tei, TakesTheMainTitleWhereverItStands) {
  for (const std::string titles : {"<title type='sub'>Contos</title><title>O Rio</title>",
                                   "<title level='s'>Obras</title><title>O<lb/>Rio</title>",
                                   "<title type='full'><title type='main'>O Rio</title><title "
                                   "type='sub'>Contos</title></title>"})
    EXPECT_EQ(read_as("a.xml", "<TEI><teiHeader><titleStmt>" + titles +
                                   "</titleStmt></teiHeader><text><p>a</p></text></TEI>")
                  .title,
              "O Rio");
}

TEST(Epub, FindsAPartWhoseLinkIsInAnotherLetterCase) {
  const Document book = read_as(
      "a.epub",
      make_zip({{"META-INF/container.xml", "<container><rootfile full-path='B.opf'/></container>"},
                {"b.opf",
                 "<package><manifest><item id='a' href='Água.XHTML'/></manifest><spine><itemref "
                 "idref='a'/></spine></package>"},
                {"água.xhtml", "<html><body><p>rio</p></body></html>"}}));
  EXPECT_EQ(single_line(book.text), "rio");
}

TEST(Epub, HasItsLanguageUnderOneCodeOrNone) {
  for (const auto& [given, code] :
       std::vector<std::pair<std::string, std::string>>{{"fre", "fr"},
                                                        {"GER", "de"},
                                                        {"dut-BE", "nl"},
                                                        {"por", "pt"},
                                                        {"unk", "none"},
                                                        {"und", "none"}})
    EXPECT_EQ(read_as("a.epub", epub_of("<dc:language>" + given + "</dc:language>", "rio"))
                  .field("language")
                  .value_or("none"),
              code);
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
