#include "tests/corpus/formats/files.h"

namespace verbete {
namespace {

// Namespaces are left out of these files, as the readers pass over them.

std::string run(const std::string& text, const std::string& look = "") {
  return "<r><rPr>" + look + "</rPr><t>" + text + "</t></r>";
}

std::string paragraph(const std::string& runs, const std::string& properties = "") {
  return "<p><pPr>" + properties + "</pPr>" + runs + "</p>";
}

Document word_file(const std::string& body, const std::string& styles = "",
                   const std::string& lists = "") {
  return read_as("a.docx",
                 docx_of(body, {{"word/styles.xml", "<styles>" + styles + "</styles>"},
                                {"word/numbering.xml", "<numbering>" + lists + "</numbering>"},
                                {"word/footnotes.xml", "<notes><footnote id='1'>" +
                                                           paragraph(run("b") + run("Nota.")) +
                                                           "</footnote></notes>"}}));
}

Document writer_file(const std::string& body, const std::string& styles = "") {
  return read_as("a.odt", make_zip({{"styles.xml", "<all><styles>" + styles + "</styles></all>"},
                                    {"content.xml", "<all><body>" + body + "</body></all>"}}));
}

TEST(Docx, InheritsWhatIsHiddenOrRaisedThroughItsStyles) {
  const std::string styles =
      "<style styleId='C'><basedOn val='B'/></style><style styleId='B'><basedOn val='A'/></style>"
      "<style styleId='A'><basedOn val='C'/><rPr><vanish/></rPr></style>"
      "<style styleId='Up'><rPr><vertAlign val='superscript'/></rPr></style><style "
      "styleId='Mark'><basedOn val='Up'/></style>";
  const std::string body =
      paragraph(run("oculto") + run("A ponte", "<vanish val='0'/>"), "<pStyle val='C'/>") +
      paragraph(run("velha") + run("3", "<rStyle val='Mark'/>") + run(" caiu"));
  EXPECT_EQ(single_line(word_file(body, styles).text), "A ponte velha caiu");
}

TEST(Docx, IsInTheLanguageOfMostOfItsText) {
  const std::string styles =
      "<docDefaults><rPr><lang val='en-US' eastAsia='ja-JP' bidi='he-IL'/></rPr></docDefaults>"
      "<style type='paragraph' default='1' styleId='N'><rPr><lang val='fr-FR'/></rPr></style>";
  const auto language_of = [&](const std::string& runs) {
    return word_file(paragraph(runs), styles).metadata.at("language");
  };
  EXPECT_EQ(language_of(run("le grand fleuve") + run("Fluss", "<lang val='de-DE'/>")), "fr");
  EXPECT_EQ(language_of(run("le") + run("grosser Fluss", "<lang val='de-DE'/>")), "de");
  EXPECT_EQ(language_of(run("川の水")), "ja");
  EXPECT_EQ(language_of(run("נהר")), "he");
}

TEST(Docx, TakesNoLanguageThatItsLettersBelie) {
  const std::string styles =
      "<docDefaults><rPr><lang val='en-US' eastAsia='en-US' bidi='ar-SA'/></rPr></docDefaults>";
  for (const char* text : {"река", "河水", "נהר"})
    EXPECT_EQ(word_file(paragraph(run(text)), styles).field("language"), std::nullopt) << text;
}

TEST(Docx, NumbersItsHeadingsButNotItsLists) {
  const std::string styles =
      "<style styleId='Heading1'><pPr><numPr><numId val='1'/></numPr></pPr></style>"
      "<style styleId='Heading2'><basedOn val='Heading1'/></style>";
  const std::string lists =
      "<abstractNum abstractNumId='0'><lvl ilvl='0'><start val='3'/><numFmt "
      "val='upperRoman'/><lvlText val='Parte %1'/></lvl>"
      "<lvl ilvl='1'><numFmt val='lowerLetter'/><pStyle val='Heading2'/><lvlText "
      "val='%1.%2'/></lvl></abstractNum>"
      "<abstractNum abstractNumId='1'><lvl ilvl='0'><lvlText val='%1.'/></lvl></abstractNum>"
      "<abstractNum abstractNumId='2'><lvl ilvl='0'><numFmt val='none'/><lvlText "
      "val='%1'/></lvl></abstractNum>"
      "<num numId='1'><abstractNumId val='0'/></num><num numId='2'><abstractNumId "
      "val='1'/></num><num numId='3'><abstractNumId val='2'/></num>"
      "<num numId='4'><abstractNumId val='0'/><lvlOverride ilvl='0'><startOverride "
      "val='1'/></lvlOverride></num>";
  const auto heading = [](int level, const std::string& title, const std::string& list = "") {
    return paragraph(run(title),
                     "<pStyle val='Heading" + std::to_string(level) + "'/>" +
                         (list.empty() ? "" : "<numPr><numId val='" + list + "'/></numPr>")) +
           paragraph(run("remos"), "<numPr><numId val='2'/></numPr>");
  };
  const Document book = word_file(heading(1, "Aviso", "0") + heading(1, "Mar") + heading(2, "Sul") +
                                      heading(2, "Norte") + heading(1, "") + heading(2, "Foz") +
                                      heading(1, "Fecho", "3") + heading(1, "Outra", "4"),
                                  styles, lists);
  EXPECT_EQ(headings_of(book), (Strings{"Aviso", "Parte III Mar", "III.a Sul", "III.b Norte",
                                        "Parte IV", "IV.a Foz", "Fecho", "Parte I Outra"}));
  EXPECT_EQ(lines_of(book)[1], "remos");
}

TEST(Docx, GivesTheWordsThatWordShows) {
  const auto field = [](const std::string& instruction, const std::string& result) {
    return "<r><fldChar fldCharType='begin'/></r>" + instruction +
           "<r><fldChar fldCharType='separate'/></r>" + result +
           "<r><fldChar fldCharType='end'/></r>";
  };
  for (const auto& [body, words] : std::vector<std::pair<std::string, std::string>>{
           {paragraph(run("a bar"), "<rPr><del/></rPr>") + paragraph(run("ca")), "a barca"},
           {paragraph("<r><sym font='Symbol' char='F062'/></r>" + run(" e") +
                      "<r><sym font='Wingdings' char='F0E0'/></r>" +
                      run("pW", "<rFonts ascii='Symbol'/>")),
            "β e πΩ"},
           {paragraph(run("o cais") +
                      "<r><footnoteReference customMarkFollows='1' id='1'/><t>b</t></r>" +
                      run(" velho")),
            "o cais velho Nota."},
           {paragraph("<oMath><f><num>" + run("massa") + "</num><den>" + run("volume") +
                      "</den></f></oMath>"),
            "massa volume"},
           {paragraph(run("Caro ") + field(field("", run("condição")), run("leitor"))),
            "Caro leitor"},
           {paragraph("<r><fldChar fldCharType='begin'/></r>") + paragraph(run("resto")), "resto"}})
    EXPECT_EQ(single_line(word_file(body).text), words);
}

TEST(Odt, InheritsLanguageAndRaisedTextThroughItsStyles) {
  const Document book = writer_file(
      "<p style-name='Corpo'>Der Hafen<span style-name='Marca'>4</span> liegt still</p><p>rio</p>",
      "<default-style family='paragraph'><text-properties language='pt'/></default-style>"
      "<style family='paragraph' name='Base'><text-properties language='de'/></style><style "
      "family='paragraph' name='Corpo' parent-style-name='Base'/>"
      "<style family='text' name='Alto'><text-properties text-position='33% 58%'/></style><style "
      "family='text' name='Marca' parent-style-name='Alto'/>");
  EXPECT_EQ(single_line(book.text), "Der Hafen liegt still rio");
  EXPECT_EQ(book.metadata.at("language"), "de");
}

TEST(Odt, SetsAShapeAfterItsParagraphAndReadsATitleField) {
  EXPECT_EQ(
      single_line(writer_file("<p>Li <title>O Rio</title> "
                              "du<g><title>x</title><ellipse><p>Mapa</p></ellipse></g>as vezes</p>")
                      .text),
      "Li O Rio duas vezes Mapa");
}

TEST(Odt, NumbersItsHeadingsByTheOutlineOrTheirList) {
  const Document book = writer_file(
      "<h outline-level='1'>Mar</h><p>a</p><h outline-level='2'>Sul</h><p>b</p><h "
      "outline-level='1' is-list-header='true'>Aviso</h><p>c</p>"
      "<h outline-level='1' style-name='Solto'>Nota</h><p>d</p><h outline-level='1'>Rio</h><p>e</p>"
      "<list style-name='L'><list-item><h "
      "outline-level='1'>Mapas</h></list-item><list-item><p>f</p></list-item></list>",
      "<outline-style name='Outline'><outline-level-style level='1' num-prefix='Livro ' "
      "num-format='I'/>"
      "<outline-level-style level='2' num-format='1' display-levels='2'/></outline-style>"
      "<style family='paragraph' name='Solto' list-style-name=''/>"
      "<list-style name='L'><list-level-style-number level='1' num-format='A' "
      "num-suffix=')'/></list-style>");
  EXPECT_EQ(headings_of(book),
            (Strings{"Livro I Mar", "I.1 Sul", "Aviso", "Nota", "Livro II Rio", "A) Mapas"}));
  EXPECT_EQ(lines_of(book).back(), "f");
}

}  // namespace
}  // namespace verbete
