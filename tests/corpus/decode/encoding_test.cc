#include "corpus/decode/encoding.h"

#include <iconv.h>
#include <unicode/normalizer2.h>

#include "corpus/base/input_error.h"
#include "corpus/base/utf8.h"
#include "corpus/decode/clean.h"
#include "tests/corpus/reading.h"
#include "tests/support/texts.h"

namespace verbete {
namespace {

constexpr const char* kPortuguese =
    "Não havia pão na manhã em que a avó chegou à estação. “É só um instante”, disse ela, e a "
    "canção das águas começou: três irmãos, um coração, nenhuma razão.\n";
constexpr const char* kRussian =
    "Утром мы вышли к морю и долго смотрели на воду. Старый рыбак чинил сеть и рассказывал о том, "
    "как прошлой зимой замёрзла вся бухта.\n";
constexpr const char* kJapanese =
    "月が出た。港の古い家では、祖母が毎晩おなじ話を子どもたちに聞かせていた。\n";
constexpr const char* kPolish =
    "Późnym wieczorem łódź wróciła do przystani. Żaden z rybaków nie mówił, co się stało, a "
    "księżyc "
    "świecił nad wodą tak jasno, że można było czytać książkę.\n";

/// By the C library, which shares nothing with the decoder.
std::string encode(std::string text, const char* encoding) {
  iconv_t converter = iconv_open(encoding, "UTF-8");
  std::string bytes(4 * text.size(), '\0');
  char* in = text.data();
  char* out = bytes.data();
  std::size_t unread = text.size();
  std::size_t room = bytes.size();
  iconv(converter, &in, &unread, &out, &room);
  iconv_close(converter);
  EXPECT_EQ(unread, 0U) << encoding;
  return bytes.substr(0, bytes.size() - room);
}

TEST(Encoding, ReadsEveryFormOfUnicodeWithOrWithoutAMark) {
  for (const char* encoding : {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"}) {
    for (const std::string text : {kPortuguese, kRussian, kJapanese, "pão 📖"}) {
      EXPECT_EQ(decode(encode(text, encoding)).text, text) << encoding;
      EXPECT_EQ(decode(encode("\uFEFF" + text, encoding)).text, text) << encoding;
    }
  }
}

TEST(Encoding, AStrayZeroByteDoesNotMakeAShortTextUtf16) {
  for (const std::string text : {kPortuguese, kRussian, "olhos de ressaca\n"}) {
    for (const std::string& bytes :
         {text + '\0', text + '\0' + '\n', '\0' + text, " " + text + '\0'})
      EXPECT_EQ(decode(bytes).text, bytes);
  }
}

TEST(Encoding, DetectsLegacyCodePages) {
  const std::vector<std::pair<const char*, const char*>> rows{{kPortuguese, "WINDOWS-1252"},
                                                              {kPortuguese, "MACINTOSH"},
                                                              {kRussian, "WINDOWS-1251"},
                                                              {kRussian, "KOI8-R"},
                                                              {kJapanese, "SHIFT_JIS"},
                                                              {kJapanese, "EUC-JP"},
                                                              {kPolish, "ISO-8859-2"},
                                                              {kPolish, "WINDOWS-1250"},
                                                              {"pão", "LATIN1"},
                                                              {"é", "LATIN1"}};
  for (const auto& [text, encoding] : rows)
    EXPECT_EQ(decode(encode(text, encoding)).text, text) << encoding;
}

TEST(Encoding, TheUserOutranksTheFileAndAMarkOutranksBoth) {
  EXPECT_EQ(decode("\xE4\xE0", {.declared = "windows-1251"}).text, "да");
  EXPECT_EQ(decode("\xE4\xE0", {.forced = "latin1", .declared = "windows-1251"}).text, "äà");
  EXPECT_EQ(decode("\uFEFFpão", {.forced = "latin1"}).text, "pão");
}

TEST(Encoding, AFileSavedAgainAsUtf8OutranksItsOldDeclaration) {
  EXPECT_EQ(decode("pão", {.declared = "ISO-8859-1"}).text, "pão");
}

TEST(Encoding, RepairsStrayBytesAndSaysOnWhichLine) {
  const Decoded decoded = decode("coração\r\nirmã\r\np\xE3o");
  EXPECT_EQ(decoded.text, "coração\r\nirmã\r\npão");
  EXPECT_THAT(decoded.warning, HasSubstr("line 3"));
}

TEST(Encoding, RefusesBinaryData) {
  std::string bytes;
  for (int i = 0; i < 1000; ++i) bytes += static_cast<char>(i * i / 7);
  EXPECT_THAT(refusal_of("a.txt", bytes), HasSubstr("binary"));
}

TEST(Encoding, ValidationKnowsOverlongFormsAndSurrogatesAtAnyAlignment) {
  for (std::size_t before = 0; before < 70; ++before) {
    const auto placed = [&](const std::string& bytes) {
      return repeat("a", before) + bytes + repeat("é", 40);
    };
    for (const char* bad :
         {"\xC0\xAF", "\xE0\x80\xAF", "\xED\xA0\x80", "\xF4\x90\x80\x80", "\xC3", "\xA9"}) {
      EXPECT_FALSE(is_valid_utf8(placed(bad))) << printable(bad) << before;
    }
    EXPECT_TRUE(is_valid_utf8(placed("ã—📖")));
    EXPECT_EQ(clean(placed("a\u0303\r\n")), placed("ã\n"));
  }
}

TEST(Cleaning, ChangesOnlyLineEndsControlsAndComposition) {
  EXPECT_EQ(clean("\uFEFFa\r\nb\rc\n\n"), "a\nb\nc\n\n");
  EXPECT_EQ(clean("sim\u0097\u0093talvez\u0094"), "sim—“talvez”");
  EXPECT_EQ(clean("avo\u0301"), "avó");
  EXPECT_EQ(clean("  ﬁm\u00A0me\u00ADmória\t"), "  ﬁm\u00A0me\u00ADmória\t");
}

TEST(Cleaning, SkipsOnlyWhatNfcLeavesAlone) {
  UErrorCode status = U_ZERO_ERROR;
  const icu::Normalizer2* nfc = icu::Normalizer2::getNFCInstance(status);
  for (char32_t code = 0xA0; code < 0xFFFE; ++code) {
    if ((code >= 0xD800 && code <= 0xDFFF) || code == 0xFEFF) continue;
    // After letters that something composes with, and at every place in a vector.
    for (const char* base : {"a", "α", "и", "ا", "か", "ᄀ", "가"}) {
      const std::string text =
          repeat("x", code % 19) + base + to_utf8({&code, 1}) + repeat("y", 20);
      std::string expected;
      nfc->normalize(icu::UnicodeString::fromUTF8(text), status).toUTF8String(expected);
      ASSERT_EQ(clean(text), expected);
    }
  }
}

TEST(Encoding, DecodesAndCleansAtOnceAsItDoesInTurn) {
  const Strings pieces{"plain words e", "é",      "я",      "—",    "\n",   "\r",     "\u0301",
                       "\u0085",        "\u0387", "\uFEFF", "\xE9", "\xC3", "\x1B$B", "\x01"};
  const Strings marks{"", "", "\uFEFF", "\uFEFF\uFEFF", "\xFF\xFE"};
  Random random(4);
  const auto outcome = [](const auto& read) -> Strings {
    try {
      const Decoded decoded = read();
      return {decoded.text, decoded.encoding, decoded.warning};
    } catch (const InputError& error) {
      return {error.what()};
    }
  };
  for (int round = 0; round < 3000; ++round) {
    const std::string text = random.pick(marks) + "A" +
                             random.text(std::span(pieces).first(10), random.below(20)) +
                             random.text(pieces, 2);
    const EncodingHints hints{round % 7 == 0 ? "windows-1251" : "", "windows-1252"};
    ASSERT_EQ(outcome([&] { return decode_and_clean(text, hints); }), outcome([&] {
                Decoded decoded = decode(text, hints);
                decoded.text = clean(decoded.text);
                return decoded;
              }))
        << printable(text);
  }
}

TEST(Encoding, ValidationAgreesWithReadingEachCharacter) {
  const Strings pieces{"plain words ", "é",    "я",    "λ",   "—", "\r", "é", "я",
                       "\xC3",         "\xD1", "\x87", "\xCE"};
  Random random(3);
  for (int round = 0; round < 20'000; ++round) {
    const std::string text = random.text(std::span(pieces).first(8), random.below(20)) +
                             random.text(pieces, 2) + repeat("я", random.below(20));
    std::size_t at = 0;
    while (at < text.size() && valid_length(text, at) > 0) at += valid_length(text, at);
    ASSERT_EQ(is_valid_utf8(text), at == text.size()) << printable(text);
  }
}

}  // namespace
}  // namespace verbete
