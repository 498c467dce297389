#include "tests/corpus/reading.h"
#include "tests/support/process.h"
#include "tests/support/texts.h"

namespace verbete {
namespace {

Strings html_lines(const std::string& body) { return lines_of(read_as("a.html", body)); }

std::string tei(const std::string& body) {
  return "<TEI xmlns='http://www.tei-c.org/ns/1.0'><teiHeader><fileDesc><titleStmt><title>O "
         "Cais</title>"
         "<author>Anónimo</author></titleStmt></fileDesc></teiHeader><text xml:lang='pt'><body>" +
         body + "</body></text></TEI>";
}

Strings tei_lines(const std::string& body) { return lines_of(read_as("a.xml", tei(body))); }

TEST(Html, MarkupNeverJoinsOrSplitsWords) {
  EXPECT_EQ(html_lines("<p><b>A</b>mor <i>de</i> <i>verão\n e</i> sol"),
            Strings{"Amor de verão e sol"});
  EXPECT_EQ(html_lines("<p>um</p><p>dois<br>três</p><ul><li>a<li>b</ul><section>c</section>d"),
            (Strings{"um", "dois", "três", "a", "b", "c", "d"}));
  EXPECT_EQ(html_lines("<table><tr><td>um</td><td>dois</td></tr></table>"), Strings{"um dois"});
}

TEST(Html, LeavesOutScriptStyleAndNavigation) {
  EXPECT_EQ(html_lines("<title>t</title><style>p{}</style><nav>menu</nav><script>a<b</"
                       "script><p>texto<!-- c --></p>"),
            Strings{"texto"});
}

TEST(Html, ReadsEntitiesCharsetHeadingsAndMetadata) {
  const Document document = read_as(
      "A.HTM",
      "<html lang='ru'><meta charset='windows-1251'><title>\xE4\xE0</title><meta name=author "
      "content=X><h2>Um <i>dois</i></h2><p>&eacute; &lt;b&gt; &#x1F4D6; &ccaron;");
  EXPECT_EQ(lines_of(document), (Strings{"Um dois", "é <b> 📖 č"}));
  EXPECT_EQ(headings_of(document), Strings{"Um dois"});
  EXPECT_EQ(document.metadata, (Metadata{{"title", "да"}, {"author", "X"}, {"language", "ru"}}));
}

TEST(Html, IsReadAsABrowserWouldReadIt) {
  for (const auto& [html, text] : std::vector<std::pair<std::string, std::string>>{
           {"<div>antes<script>s='<div>x</div>'; segredo()</script></div>", "antes"},
           {"um\fdois\vtrês", "um dois três"},
           {"<![if !supportLists]>1.<![endif]> um", "1. um"},
           {"<p>" + repeat("a<wbr>", 300), repeat("a", 300)},
           {"<p>" + repeat("<FONT size=2>a", 300) + "</BODY></html >b", repeat("a", 300) + "b"},
           {"um<sup><a href='#n1'>1</a></sup> dois<a href='n.html#2'><sup>[2]</sup></a> "
            "1<sup>o</sup>",
            "um dois 1o"},
           {"caf&eacute com P&D", "café com P&D"},
           {"<?xml version='1.0'?><html><body><![CDATA[a < b]]></body></html>", "a < b"}}) {
    EXPECT_EQ(html_lines(html), Strings{text}) << html;
  }
  EXPECT_THAT(read_as("a.html", "<nav>menu").warnings.at(0), HasSubstr("no text"));
}

TEST(Html, ACharacterForPrivateUseMovesNoText) {
  const std::string prose = "Era uma vez um dicionário que ninguém abria havia muitos anos.";
  for (const std::string written :
       {"\U0010FFFD", "&#x10FFFD;", "&#x0010fffd;", "&#1114109;", "&#x10F<svg></svg>FFD;"}) {
    EXPECT_EQ(lines_of(read_as("a.html", "<p>" + written + "0.</p><p>" + prose + "</p>")),
              (Strings{std::string("\U0010FFFD") + "0.", prose}));
  }
}

TEST(Tei, ReadsDeclaredEntitiesAndLargeFiles) {
  const std::string declarations =
      "<!DOCTYPE TEI [<!-- <!ENTITY a 'velho'> --><!ENTITY a '<hi rend=\"i\">novo</hi>'><!ENTITY "
      "_b \"ver &a;\">]>";
  EXPECT_EQ(lines_of(read_as("a.xml", declarations + tei("<p>&_b;</p>"))), Strings{"ver novo"});
  EXPECT_EQ(tei_lines(repeat("<p>" + repeat("word ", 190) + "</p>\n", 12'000)).size(), 12'000U);
}

TEST(Markdown, NotesSplitNoSentence) {
  EXPECT_EQ(
      lines_of(read_as("a.md", "Um farol[^1] da barra[^b].\n\n[^1]: Velho.\n[^b]: Do porto.\n")),
      (Strings{"Um farol da barra.", "Velho.", "Do porto."}));
}

TEST(Markdown, KeepsATitleWithAnEscapedSpace) {
  EXPECT_EQ(read_as("a.md", "---\ntitle: \"Dom\\_Mar\"\n---\num").title, "Dom Mar");
}

TEST(Html, GutenbergsBoilerplateGoes) {
  EXPECT_EQ(
      html_lines(
          "<pre>Title: Mar\n*** START OF THIS PROJECT GUTENBERG EBOOK "
          "***</pre><p>texto</p><pre>*** END OF THIS PROJECT GUTENBERG EBOOK ***\nlicence</pre>"),
      Strings{"texto"});
}

TEST(Markdown, GivesTextHeadingsAndFrontMatter) {
  const Document document =
      read_as("a.md",
              "---\r\ntitle: 'O Cais: versos'\r\ndate: 1899-03-01\r\nlayout: post\r\n---\r\n# "
              "Um\r\n\r\n**A**mor de\r\n[verão](http://example.org/endereco).\r\n");
  EXPECT_EQ(lines_of(document), (Strings{"Um", "Amor de verão."}));
  EXPECT_EQ(headings_of(document), Strings{"Um"});
  EXPECT_EQ(document.metadata, (Metadata{{"title", "O Cais: versos"}, {"year", "1899"}}));
}

TEST(Markdown, BrokenFrontMatterIsAWarningAndNothingIsLost) {
  const Document document = read_as("a.md", "---\ntitle: [cais\n---\ntexto\n");
  EXPECT_THAT(std::string(document.text), testing::AllOf(HasSubstr("cais"), HasSubstr("texto")));
  EXPECT_THAT(document.warnings, testing::ElementsAre(HasSubstr("front matter")));
}

TEST(Tei, ReadsTheTextAndTakesMetadataFromTheHeader) {
  const Document document = read_as("a.xml", tei("<div><head>Um</head><p>texto</p></div>"));
  EXPECT_EQ(lines_of(document), (Strings{"Um", "texto"}));
  EXPECT_EQ(headings_of(document), Strings{"Um"});
  EXPECT_EQ(document.metadata,
            (Metadata{{"title", "O Cais"}, {"author", "Anónimo"}, {"language", "pt"}}));
}

TEST(Tei, KnowsWordsVerseSpeechesChoicesAndBreaks) {
  EXPECT_EQ(tei_lines("<p><w>a</w><w>casa</w>\n<w>velha</w></p>"), Strings{"a casa velha"});
  EXPECT_EQ(tei_lines("<sp><speaker>RITA</speaker><l>um</l><l>dois</l></sp>"),
            (Strings{"RITA", "um", "dois"}));
  EXPECT_EQ(tei_lines("<p>a <choice><sic>caza</sic><corr>casa</corr></choice></p>"),
            Strings{"a casa"});
  EXPECT_EQ(tei_lines("<p>a ca-\n <lb break='no'/>sa<lb/>velha</p>"), Strings{"a casa velha"});
}

TEST(Tei, ANoteDoesNotSplitItsSentence) {
  EXPECT_EQ(tei_lines("<p>a casa<note><p>uma nota</p></note> velha</p><p>fim</p>"),
            (Strings{"a casa velha", "uma nota", "fim"}));
}

TEST(Tei, NeverLoadsAnExternalEntity) {
  const TempFolder folder;
  const std::string doctype = "<!DOCTYPE TEI [<!ENTITY fora SYSTEM 'file://" +
                              folder.write("x.txt", "segredo") + "'><!ENTITY dentro 'mar'>]>";
  EXPECT_EQ(lines_of(read_as("a.xml", doctype + tei("<p>o &dentro; &fora; azul</p>"))),
            Strings{"o mar azul"});
}

TEST(Tei, EntitiesCannotMultiply) {
  const std::string doctype = "<!DOCTYPE TEI [<!ENTITY a '" + repeat("ha ", 60) + "'><!ENTITY b '" +
                              repeat("&a;", 60) + "'><!ENTITY c '" + repeat("&b;", 60) + "'>]>";
  const Corpus corpus =
      load_files({{{"a.xml", doctype + tei("<p>" + repeat("&c;", 100) + "</p>")}}});
  EXPECT_TRUE(corpus.documents.empty() || corpus.documents[0].text.size() < 100'000);
}

TEST(Markup, DamageAndEndlessNestingAreRefusedInXmlOnly) {
  EXPECT_THAT(refusal_of("a.xml", "<TEI>\n<text><p>um</text></TEI>"), HasSubstr("line 2"));
  EXPECT_THAT(refusal_of("a.xml", "<rss><item>x</item></rss>"), HasSubstr("TEI"));
  EXPECT_THAT(refusal_of("a.xml", tei(repeat("<p>", 5000) + repeat("</p>", 5000))),
              HasSubstr("256"));
  EXPECT_EQ(html_lines(repeat("<div>", 100'000) + "fundo"), Strings{"fundo"});
}

TEST(Html, LeavesOutLabelsForScreenReadersAndPermalinks) {
  const Document page =
      read_as("a.html",
              "<h2><span id=night>Night</span><a href=#night>#</a></h2><a href=#night><span "
              "class=sr-only>Section titled Night</span></a><p>A boat.");
  EXPECT_EQ(lines_of(page), (Strings{"Night", "A boat."}));
  EXPECT_EQ(page.sections.at(0).anchor, "night");
  EXPECT_EQ(
      read_as("a.html", "<h2>Noon</h2><a id=noon href=#noon></a><p>A gull.").sections.at(0).anchor,
      "noon");
}

TEST(Html, KeepsAHeadingThatLinksBackToTheContentsAndDropsTheNumbersOfCode) {
  EXPECT_EQ(html_lines("<h2><a href=#id1 role=doc-backlink>Ebb</a></h2><pre><span "
                       "class=linenos>1</span>x</pre><a href=#n role=doc-backlink>Back</a><ul "
                       "class=pagination><li>2</ul>"),
            (Strings{"Ebb", "x"}));
}

TEST(Tei, JoinsAtAWeakHyphenAndKeepsAStrongOne) {
  EXPECT_EQ(tei_lines("<p>The har<pc force='weak'>-</pc>\n<lb/>\n bour, a look<pc "
                      "force='strong'>-</pc><lb break='no'/>out, a lookout.</p>"),
            Strings{"The harbour, a look-out, a lookout."});
}

TEST(Markdown, KeepsWhatStandsBetweenTwoRules) {
  for (const char* inside : {"\n# The Quay\n", "# The Quay", "\nNote: the Quay\n"})
    EXPECT_THAT(
        std::string(read_as("a.md", std::string("---\n") + inside + "\n---\n\nA boat.").text),
        HasSubstr("Quay"))
        << inside;
  EXPECT_EQ(lines_of(read_as("a.md", "---\n\nlayout: post\n---\nA boat.")), Strings{"A boat."});
}

TEST(Markdown, ReadsTomlAsItIsWritten) {
  const Document page =
      read_as("a.md",
              "+++\ntitle = \"\"\"The Quay\"\"\"\ndate = 1901-05-03\nauthors = [\n 'Ana',\n {name "
              "= 'Rui'},\n]\n[params]\ngenre = 'tale'\n+++\nA boat.");
  EXPECT_EQ(
      page.metadata,
      (Metadata{
          {"title", "The Quay"}, {"year", "1901"}, {"author", "Ana; Rui"}, {"genre", "tale"}}));
  EXPECT_THAT(read_as("a.md", "+++\ntitle = 'A'\nyear =\n+++\nA boat.").warnings,
              testing::ElementsAre(HasSubstr("line 3: the front matter is not TOML")));
  EXPECT_EQ(lines_of(read_as("a.md", "+++\n" + repeat("a.", 30000) + "b = 1\n+++\nA boat.")).back(),
            "A boat.");
}

}  // namespace
}  // namespace verbete
