#include "tests/support/pdf.h"

#include <map>

#include "corpus/base/child_process.h"
#include "corpus/base/file.h"
#include "corpus/base/limits.h"
#include "corpus/decode/encoding.h"
#include "corpus/print/page_labels.h"
#include "tests/corpus/reading.h"
#include "tests/support/real_texts.h"

namespace verbete {
namespace {

/// A page for each list of lines.
std::string pdf_of(const std::vector<Strings>& pages) {
  Strings contents;
  for (const Strings& lines : pages) {
    std::string& content = contents.emplace_back();
    for (const std::string& line : lines) content += line.empty() ? "T* T* " : "(" + line + ") ' ";
  }
  return make_pdf(contents);
}

std::string text_of_pdf(const std::string& page, const PdfParts& parts = {}) {
  return single_line(read_as("a.pdf", make_pdf({page}, parts)).text);
}

Strings labels_of(const Document& book) {
  Strings labels;
  for (const Label& label : book.page_labels) labels.push_back(label.text);
  return labels;
}

/// The words of plain pdftotext that our text has less often, each as many times as it is short.
Strings words_lost_from(const std::string& pdf) {
  const std::string theirs = bare_words(
      to_clean_text(run_child({"pdftotext", "-", "-"}, pdf,
                              {std::chrono::seconds(60), 1024 * kMebibyte, 64 * kMebibyte})
                        .output));
  const std::string ours = bare_words(read_as("a.pdf", pdf).text);
  std::map<std::string_view, int> counts;
  for (const std::string_view word : split(ours, ' ')) ++counts[word];
  Strings lost;
  for (const std::string_view word : split(theirs, ' ')) {
    if (--counts[word] < 0) lost.emplace_back(word);
  }
  return lost;
}

const PdfParts kHebrew{.font =
                           "/Subtype/Type1/BaseFont/Helvetica/Encoding<</Differences[97/afii57689/"
                           "afii57676/afii57669/afii57677/afii57682]>>"};
const std::string kPicture = "ET 100 0 0 100 0 0 cm BI /W 1 /H 1 /CS /G /BPC 8 ID x EI BT";

TEST(Pdf, KeepsPagesDropsRunningHeadsAndJoinsBrokenWords) {
  std::vector<Strings> pages;
  for (const std::string word : {"porto", "barco", "vento", "farol", "navio"})
    pages.push_back({"O LIVRO DO MAR", "", word + " ao longe, e da janela a ja-",
                     "nela do outro lado via o " + word, "", std::to_string(pages.size() + 1)});
  const Document book = read_as("a.pdf", pdf_of(pages));
  EXPECT_THAT(single_line(book.text),
              HasSubstr("via o porto barco ao longe, e da janela a janela do"));
  EXPECT_THAT(std::string(book.text), testing::Not(HasSubstr("LIVRO")));
  EXPECT_EQ(last_from(book.pages, book.text.find("vento"))->text, "3");
  EXPECT_EQ(last_from(book.page_labels, book.text.find("vento"))->text, "3");
}

TEST(Pdf, DropsTheSoftHyphensThatABrowserPrints) {
  EXPECT_EQ(single_line(read_as("a.pdf", pdf_of({{"a ja~ne~-", "la a~ber~ta"}})).text),
            "a janela aberta");
}

TEST(Pdf, LosesNoWordOfASidewaysPageButItsRunningHead) {
  for (const char* place : {"0 1 -1 0 100 72", "0 -1 1 0 500 720"}) {
    for (const int rotate : {0, 90, 270}) {
      Strings pages;
      for (const std::string bird : {"gulls", "terns", "skuas"})
        pages.push_back("1 0 0 1 72 780 Tm (THE KEEPER OF THE LIGHT) Tj " +
                        std::string(bird == "terns" ? place : "1 0 0 1 72 700") +
                        " Tm (He climbed the stair at dusk to see the " + bird +
                        ") Tj T* (and sat by the window with the " + bird + ") Tj T* (" + bird +
                        ") Tj");
      EXPECT_THAT(words_lost_from(make_pdf(pages, {.rotate = rotate})),
                  testing::Each(testing::AnyOf("the", "keeper", "of", "light")))
          << place << rotate;
    }
  }
}

TEST(Pdf, ReadsHebrewFromTheRightAndItsNumbersFromTheLeft) {
  EXPECT_EQ(text_of_pdf("(dbce dcba) Tj", kHebrew), "שלום עולם");
  EXPECT_EQ(text_of_pdf("(dbce 1948 dcba) Tj", kHebrew), "שלום 1948 עולם");
  EXPECT_EQ(text_of_pdf("(THE WORD dcba IS A GREETING) Tj", kHebrew),
            "THE WORD שלום IS A GREETING");
  EXPECT_EQ(words_lost_from(make_pdf({"(dbce dcba) Tj T* (dcba) Tj"}, kHebrew)), Strings{});
}

TEST(Pdf, KeepsAWordWholeWhereItsTypeChangesSize) {
  const std::string page =
      "(The K) Tj /F 9 Tf (ING) Tj /F 12 Tf ( came on the 1) Tj /F 7 Tf 5 Ts (st) Tj";
  EXPECT_EQ(text_of_pdf(page), "The KING came on the 1st");
  EXPECT_EQ(words_lost_from(make_pdf({page})), Strings{});
}

TEST(Pdf, LetsNoNoteMarkOrSpacedWordBreakAPhrase) {
  for (const std::string rise : {"4", "8"})
    EXPECT_EQ(
        text_of_pdf("(the harbour) Tj /F 7 Tf " + rise + " Ts (12) Tj /F 12 Tf 0 Ts ( at dawn) Tj"),
        "the harbour at dawn");
  EXPECT_EQ(text_of_pdf("/F 7 Tf 5 Ts (12) Tj /F 12 Tf 0 Ts (See below) Tj"), "12 See below");
  EXPECT_EQ(text_of_pdf("(it was ) Tj 3 Tc (never so) Tj 0 Tc ( seen) Tj"), "it was never so seen");
  EXPECT_EQ(text_of_pdf("(entre a e o a letra, ou x y z) Tj"), "entre a e o a letra, ou x y z");
}

TEST(Pdf, GivesEachPageItsLabelOrElseItsPrintedNumber) {
  const PdfParts labelled{
      .catalog = "/PageLabels<</Nums[0<</S/r/St 4>>1<</S/D/St 17>>3<</S/A/P(Plate )>>]>>"};
  EXPECT_EQ(labels_of(read_as(
                "a.pdf", make_pdf(Strings(4, "(Some words.) Tj T* (And more.) Tj"), labelled))),
            (Strings{"iv", "17", "18", "Plate A"}));
  EXPECT_EQ(
      labels_of(read_as("a.pdf", pdf_of({{"One."}, {"Two.", "", "42"}, {"Three.", "", "43"}}))),
      (Strings{"41", "42", "43"}));
  EXPECT_EQ(labels_of(read_as("a.pdf", pdf_of({{"One."}, {"Two."}}))), Strings{});
  for (const char* broken : {"", "3", "{", R"({"pagelabels": [1]})"})
    EXPECT_EQ(read_page_labels(broken, 2), Strings{});
}

TEST(Pdf, JoinsADropCapToItsWordUnlessItIsOne) {
  const auto opening = [](const std::string& cap, const std::string& line) {
    return text_of_pdf("/F 44 Tf 0 -28 Td (" + cap + ") Tj /F 12 Tf 28 28 Td (" + line +
                       ") Tj (com a chuva e com a brisa do sul) ' (e levou a barca para longe) ' "
                       "-28 0 Td (de todos os que estavam no cais.) '");
  };
  EXPECT_THAT(opening("V", "eio o inverno mais cedo nesse ano"),
              testing::StartsWith("Veio o inverno"));
  EXPECT_THAT(opening("A", "chava o inverno a vila sem lenha"),
              testing::StartsWith("Achava o inverno"));
  EXPECT_THAT(opening("O", " gelo fechava o porto nesse ano"), testing::StartsWith("O gelo"));
  EXPECT_THAT(opening("A", "barca esperava o inverno que veio"),
              testing::StartsWith("A barca esperava"));
}

TEST(Pdf, LetsNoWatermarkBreakASentence) {
  const std::string stamp = " /F 60 Tf 0.7 0.7 -0.7 0.7 150 350 Tm (PROVA FINAL) Tj";
  EXPECT_EQ(
      single_line(read_as("a.pdf", make_pdf({"(a barca saiu do cais antes da aurora e) Tj" + stamp,
                                             "(nunca mais voltou ao porto da vila) Tj" + stamp}))
                      .text),
      "a barca saiu do cais antes da aurora e nunca mais voltou ao porto da vila");
}

TEST(Pdf, ReadsALabelThatQpdfGivesAsBytes) {
  for (const std::string bytes : {"b:c985", "b:feff00c92013"})
    EXPECT_EQ(read_page_labels(
                  R"({"pagelabels":[{"index":0,"label":{"/S":"/r","/P":")" + bytes + R"("}}]})", 2),
              (Strings{"É–i", "É–ii"}));
}

TEST(Pdf, ReadsJapaneseInAFontThatIsNotEmbedded) {
  const PdfParts mincho{
      .font =
          "/Subtype/Type0/BaseFont/HeiseiMin-W3/Encoding/90ms-RKSJ-H/DescendantFonts[<</Type/Font/"
          "Subtype/CIDFontType0"
          "/BaseFont/HeiseiMin-W3/CIDSystemInfo<</Registry(Adobe)/Ordering(Japan1)/Supplement "
          "2>>/FontDescriptor<</Type/FontDescriptor/FontName/HeiseiMin-W3/Flags 6>>>>]"};
  EXPECT_EQ(text_of_pdf("<8D6082CC9144> Tj", mincho), "港の船");
}

TEST(Pdf, TellsAScanFromABlankPageAndFromAFontThatPopplerLacks) {
  EXPECT_THAT(refusal_of("a.pdf", make_pdf({kPicture})), HasSubstr("it is a scan"));
  EXPECT_THAT(refusal_of("a.pdf", make_pdf({""})), testing::Not(HasSubstr("it is a scan")));
  EXPECT_THAT(refusal_of("a.pdf", make_pdf({"/G 12 Tf (a) Tj"})), HasSubstr("Unknown font tag"));
  EXPECT_THAT(refusal_of("a.pdf", "%PDF-1.7\nnada"), HasSubstr("damaged"));
  EXPECT_EQ(read_as("a.pdf", make_pdf({"(The boat.) Tj", ""})).warnings, Strings{});
  EXPECT_THAT(read_as("a.pdf", make_pdf({"(The boat.) Tj", kPicture})).warnings,
              testing::ElementsAre(HasSubstr("ocrmypdf")));
}

class RealPdfs : public RealTexts {};

TEST_F(RealPdfs, LoseOnlyRunningHeadsAndPageNumbers) {
  Strings lost = words_lost_from(read_file(path("formats/licaoBotanica.pdf"), kMaxFileBytes));
  std::erase_if(lost, all_digits);
  // Plain pdftotext deletes the hyphen of `trazê-las`, which ends a line.
  EXPECT_EQ(lost, Strings{"trazelas"});
}

}  // namespace
}  // namespace verbete
