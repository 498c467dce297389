// EPUB, docx, odt and zip.

#include "corpus/base/input_error.h"
#include "corpus/markup/zip_archive.h"
#include "tests/corpus/reading.h"
#include "tests/support/texts.h"
#include "tests/support/zip.h"

namespace verbete {
namespace {

ZipMembers epub_members() {
  return {{"META-INF/container.xml",
           "<container><rootfiles><rootfile full-path='o/p.opf'/></rootfiles></container>"},
          {"o/p.opf",
           "<package xmlns:dc='http://purl.org/dc/elements/1.1/'><metadata><dc:title>O "
           "Cais</dc:title><dc:creator>Anónimo</dc:creator>"
           "<dc:date>1899-01-01</dc:date><dc:language>pt-BR</dc:language></metadata><manifest>"
           "<item id='a' href='a.xhtml'/><item id='z' href='t/cap%C3%ADtulo%201.xhtml'/><item "
           "id='n' href='n.xhtml' properties='nav'/>"
           "</manifest><spine><itemref idref='n'/><itemref idref='z'/><itemref "
           "idref='a'/></spine></package>"},
          {"o/n.xhtml", "<html><body>sumário</body></html>"},
          {"o/a.xhtml", "<html><body><p>segundo<br>e mal formado</body></html>"},
          {"o/t/capi\u0301tulo 1.xhtml",
           "<html><head><title/></head><body><h1>Um</h1>primeiro</body></html>"}};
}

TEST(Epub, IsReadInSpineOrderWithItsMetadata) {
  const Document document = read_as("a.epub", make_zip(epub_members()));
  EXPECT_EQ(lines_of(document), (Strings{"Um", "primeiro", "segundo", "e mal formado"}));
  EXPECT_EQ(headings_of(document), Strings{"Um"});
  EXPECT_EQ(
      document.metadata,
      (Metadata{{"title", "O Cais"}, {"author", "Anónimo"}, {"year", "1899"}, {"language", "pt"}}));
}

TEST(Epub, OneThatIsEncryptedCutOrIncompleteSaysSo) {
  ZipMembers members = epub_members();
  EXPECT_THAT(refusal_of("a.epub", make_zip(members).substr(0, 500)), HasSubstr("damaged"));
  EXPECT_THAT(read_as("a.epub", make_zip({members.begin(), members.end() - 1})).warnings.at(0),
              HasSubstr("capítulo 1.xhtml"));
  members.emplace_back("META-INF/encryption.xml", "<e><CipherReference URI='o/a.xhtml'/></e>");
  EXPECT_THAT(refusal_of("a.epub", make_zip(members)), HasSubstr("encrypted"));
}

TEST(Zip, NamesMayBeInACodePage) {
  for (const auto& [raw, name] : ZipMembers{{"cora\x87\xC6o.txt", "coração.txt"},
                                            {"mem\xA2rias.txt", "memórias.txt"},
                                            {"caf\x82.txt", "café.txt"},
                                            {"cora\xE7\xE3o.txt", "coração.txt"}}) {
    const std::string stand_in(raw.size(), 'Q');
    std::string zip = make_zip({{stand_in, "mar"}});
    while (contains(zip, stand_in)) zip.replace(zip.find(stand_in), raw.size(), raw);
    EXPECT_EQ(read_as("a.zip", zip).id, "a.zip/" + name);
  }
}

TEST(Docx, JoinsRunsAndSetsNotesAfterTheirParagraph) {
  const auto part = [](const std::string& content) {
    return "<w:x xmlns:w='urn:w'>" + content + "</w:x>";
  };
  const Document document = read_as(
      "a.docx",
      make_zip(
          {{"word/styles.xml",
            part("<w:style w:styleId='Ttulo1'><w:name w:val='heading 1'/></w:style>")},
           {"word/footnotes.xml",
            part("<w:footnote w:id='2'><w:p><w:t>nota</w:t></w:p></w:footnote>")},
           {"docProps/core.xml", "<core><title>O Cais</title></core>"},
           {"word/document.xml",
            part(
                "<w:p><w:pPr><w:pStyle "
                "w:val='Ttulo1'/></w:pPr><w:t>Um</w:t></w:p><w:p><w:r><w:t>ca</w:t></"
                "w:r>\n<w:r><w:t>sa</w:t>"
                "<w:footnoteReference "
                "w:id='2'/><w:tab/></w:r><w:del><w:t>nova</w:t></w:del><w:t>velha</w:t></w:p>")}}));
  EXPECT_EQ(lines_of(document), (Strings{"Um", "casa velha", "nota"}));
  EXPECT_EQ(headings_of(document), Strings{"Um"});
  EXPECT_EQ(document.title, "O Cais");
}

TEST(Odt, JoinsSpansAndSetsNotesAfterTheirParagraph) {
  const Document document = read_as(
      "a.odt",
      make_zip({{"meta.xml", "<meta><title>O Cais</title></meta>"},
                {"content.xml",
                 "<d><body><h>Um</h><p><span>ca</span>sa<note><note-citation>1</"
                 "note-citation><p>nota</p></note><s/>velha<line-break/>fim</p></body></d>"}}));
  EXPECT_EQ(lines_of(document), (Strings{"Um", "casa velha", "fim", "nota"}));
  EXPECT_EQ(headings_of(document), Strings{"Um"});
  EXPECT_EQ(document.title, "O Cais");
}

TEST(Zip, IsReadAsAFolder) {
  const Corpus corpus =
      load_files({{{"z.zip", make_zip({{"a.txt", "um"},
                                       {"e\u0301/b.epub", make_zip(epub_members())},
                                       {"__MACOSX/._a.txt", "x"},
                                       {"capa.jpg", "x"},
                                       {"catalog.csv", "file,title\na.txt,Um"}})}}});
  EXPECT_EQ(ids_of(corpus), (Strings{"z.zip/a.txt", "z.zip/é/b.epub"}));
  EXPECT_EQ(corpus.documents.at(0).title, "Um");
  EXPECT_EQ(corpus.skipped.at("jpg"), 1U);
}

TEST(Zip, PasswordsAndDeepNestingAreRefused) {
  EXPECT_THAT(refusal_of("z.zip", make_zip({{"a.txt", "um"}}, "senha")), HasSubstr("encrypted"));
  std::string nested = make_zip({{"a.txt", "um"}});
  for (int i = 0; i < 3; ++i) nested = make_zip({{"z.zip", nested}});
  EXPECT_THAT(refusal_of("z.zip", nested), HasSubstr("nested"));
}

TEST(Zip, InflatingStopsAtTheBudgetWhateverSizeIsDeclared) {
  const std::string honest = make_zip({{"a.txt", repeat("a", 0x100000)}});
  std::string lying = honest;
  for (const std::size_t size_field : {std::size_t{22}, lying.rfind("PK\1\2") + 24})
    lying.replace(size_field, 3, "\1\0\0", 3);
  for (const std::string& bytes : {honest, lying}) {
    std::size_t budget = 100'000;
    EXPECT_THROW(ZipArchive(bytes, budget).read("a.txt"), InputError);
  }
}

TEST(Epub, HeedsItsNavigationAndEveryRoleOfACreator) {
  const Document book = read_as(
      "a.epub",
      make_zip(
          {epub_members()[0],
           {"o/p.opf",
            "<package><metadata><creator id='c'>Ann Reed</creator><meta refines='#c' "
            "property='role'>ill</meta><meta refines='#c' property='role'>aut</meta></metadata>"
            "<manifest><item id='a' href='a.xhtml'/><item id='n' href='n.xhtml' "
            "properties='nav'/></manifest><spine><itemref idref='a'/></spine></package>"},
           {"o/n.xhtml",
            "<html><body><nav type='toc'><ol><li><a "
            "href='a.xhtml#ver%C3%A3o'>O<br/>Verão</a></li><li><a "
            "href='a.xhtml#b'><ruby>雨<rt>あめ</rt></ruby></a></li></ol></nav>"
            "<nav type='page-list'><ol><li><a "
            "href='a.xhtml#pb7'>xii</a></li></ol></nav></body></html>"},
           {"o/a.xhtml",
            "<html><body><p id='verão'>sol</p><p id='b'><span type='pagebreak' "
            "id='pb7'/>chuva</p></body></html>"}}));
  EXPECT_EQ(headings_of(book), (Strings{"O Verão", "雨"}));
  EXPECT_EQ(book.pages.at(0).text, "xii");
  EXPECT_EQ(book.field("author"), "Ann Reed");
}

}  // namespace
}  // namespace verbete
