#include "index/text/folding.h"

#include <unicode/normalizer2.h>
#include <unicode/uchar.h>
#include <unicode/uscript.h>

#include "corpus/base/ascii.h"
#include "corpus/base/utf8.h"
#include "index/text/characters.h"

namespace verbete {
namespace {

bool is_accent_on(UChar32 base, UChar32 mark) {
  UErrorCode status = U_ZERO_ERROR;
  switch (uscript_getScript(base, &status)) {
    case USCRIPT_LATIN:
    case USCRIPT_GREEK:
    case USCRIPT_HEBREW:
    case USCRIPT_ARABIC:
      return true;
    case USCRIPT_CYRILLIC:
      return mark == 0x300 || mark == 0x301 || (mark == 0x308 && (base == U'е' || base == U'Е'));
    default:
      return base == 0x640;  // A tatweel, as some ligatures decompose.
  }
}

/// Letters whose stroke or ligature Unicode does not take apart, and those that Persian and Arabic
/// keyboards give differently.
std::u16string_view plain_letters(UChar32 code) {
  switch (code) {
    case U'æ':
      return u"ae";
    case U'Æ':
      return u"AE";
    case U'œ':
      return u"oe";
    case U'Œ':
      return u"OE";
    case U'ø':
      return u"o";
    case U'Ø':
      return u"O";
    case U'ł':
      return u"l";
    case U'Ł':
      return u"L";
    case U'đ':
      return u"d";
    case U'Đ':
      return u"D";
    case U'ı':
      return u"i";
    case U'ی':
    case U'ى':
      return u"ي";
    case U'ک':
    case U'ڪ':
      return u"ك";
    case U'ہ':
    case U'ە':
      return u"ه";
    case U'ٱ':
      return u"ا";
    default:
      return {};
  }
}

icu::UnicodeString without_accents(const icu::UnicodeString& decomposed) {
  icu::UnicodeString kept;
  UChar32 base = ' ';
  for (int at = 0; at < decomposed.length(); at = decomposed.moveIndex32(at, 1)) {
    UChar32 code = decomposed.char32At(at);
    if (is_half_ring(code)) continue;
    if (u_charType(code) != U_NON_SPACING_MARK) {
      base = code;
    } else if (is_accent_on(base, code)) {
      continue;
    }
    // Persian's digits are the Arabic ones, drawn otherwise.
    if (code >= 0x6F0 && code <= 0x6F9) code -= 0x90;
    const std::u16string_view plain = plain_letters(code);
    plain.empty() ? kept.append(code) : kept.append(plain.data(), static_cast<int>(plain.size()));
  }
  return kept;
}

}  // namespace

std::string fold(std::string_view word, Folding folding) {
  std::string folded;
  if (append_simple_fold(word, folding, folded)) return folded;
  for (const char32_t code : to_characters(word)) {
    if (character(code).kind != CharacterKind::kInvisible) append_character(folded, code);
  }
  return fold_with_icu(folded, folding);
}

bool append_simple_fold(std::string_view word, Folding folding, std::string& out) {
  const std::size_t size_before = out.size();
  for (std::size_t at = 0; at < word.size();) {
    if (is_ascii(word[at])) {
      const char c = word[at++];
      out += is_ascii_upper(c) && !folding.keep_case ? static_cast<char>(c + ('a' - 'A')) : c;
    } else if (const Character& next = character(next_character(word, at)); next.simple) {
      out += next.folded(folding);
    } else if (next.kind != CharacterKind::kInvisible) {
      out.resize(size_before);
      return false;
    }
  }
  return true;
}

std::string fold_with_icu(std::string_view word, Folding folding) {
  UErrorCode status = U_ZERO_ERROR;
  icu::UnicodeString text = icu::Normalizer2::getNFKDInstance(status)->normalize(
      icu::UnicodeString::fromUTF8(word), status);
  if (!folding.keep_accents) text = without_accents(text);
  if (!folding.keep_case) text.foldCase();
  std::string folded;
  icu::Normalizer2::getNFCInstance(status)->normalize(text, status).toUTF8String(folded);
  return folded;
}

}  // namespace verbete
