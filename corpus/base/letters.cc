#include "corpus/base/letters.h"

#include <unicode/normalizer2.h>
#include <unicode/uchar.h>

#include <array>

#include "corpus/base/ascii.h"
#include "corpus/base/utf8.h"

namespace verbete {
namespace {

char32_t base_letter(char32_t code) {
  UErrorCode status = U_ZERO_ERROR;
  icu::UnicodeString parts;
  const bool decomposes =
      code < 0x2000 && icu::Normalizer2::getNFKDInstance(status)->getDecomposition(
                           static_cast<UChar32>(code), parts) != 0;
  return u_tolower(decomposes ? parts.char32At(0) : static_cast<UChar32>(code));
}

char32_t look_up_bare_letter(char32_t code) {
  return u_isalnum(static_cast<UChar32>(code)) != 0 ? base_letter(code) : 0;
}

}  // namespace

char32_t bare_letter_beyond_ascii(char32_t code) {
  // Latin, Greek and Cyrillic.
  static const auto common = [] {
    std::array<char32_t, 0x500> bases{};
    for (char32_t each = 0; each < bases.size(); ++each) bases[each] = look_up_bare_letter(each);
    return bases;
  }();
  return code < common.size() ? common[code] : look_up_bare_letter(code);
}

bool is_capital_beyond_ascii(char32_t code) { return u_isupper(static_cast<UChar32>(code)) != 0; }
bool is_small_beyond_ascii(char32_t code) { return u_islower(static_cast<UChar32>(code)) != 0; }

char32_t character_beyond_ascii(std::string_view text, std::size_t at) {
  at = character_start(text, at);
  return next_character(text, at);
}

bool is_in_capitals(std::string_view text) {
  bool has_capital = false;
  for (std::size_t at = 0; at < text.size();) {
    const char32_t code = next_character(text, at);
    if (is_small_letter(code)) return false;
    has_capital = has_capital || is_capital(code);
  }
  return has_capital;
}

std::size_t skip_some_spaces(std::string_view text, std::size_t at) {
  while (at < text.size() && is_white_space(character_at(text, at))) next_character(text, at);
  return at;
}

std::string_view letters_at(std::string_view text, std::size_t at) {
  std::size_t end = at;
  while (end < text.size() && is_ascii_lower(static_cast<char>(text[end] | 0x20))) ++end;
  for (std::size_t next = end;
       next < text.size() && is_letter_or_digit(next_character(text, next));)
    end = next;
  return text.substr(at, end - at);
}

std::string_view letters_before(std::string_view text, std::size_t at) {
  std::size_t start = at;
  while (is_letter_or_digit(character_before(text, start)))
    start = character_start(text, start - 1);
  return text.substr(start, at - start);
}

std::string to_lower_case(std::string_view text) {
  if (std::all_of(text.begin(), text.end(), is_ascii)) return ascii_lower(text);
  std::string lower;
  for (std::size_t at = 0; at < text.size();)
    append_character(lower, u_tolower(static_cast<UChar32>(next_character(text, at))));
  return lower;
}

std::string bare_words(std::string_view text) {
  std::string words;
  words.reserve(text.size());
  bool apart = false;
  for (std::size_t at = 0; at < text.size();) {
    const char32_t base = bare_letter(next_character(text, at));
    if (base != 0 && apart && !words.empty()) words += ' ';
    if (base != 0)
      base < 0x80 ? words.push_back(static_cast<char>(base)) : append_character(words, base);
    apart = base == 0;
  }
  return words;
}

std::string slug_of(std::string_view text) {
  constexpr std::size_t kMostBytes = 80;
  std::string slug = bare_words(text.substr(0, character_start(text, 8 * kMostBytes)));
  if (slug.size() > kMostBytes)
    slug.resize(std::min(slug.rfind(' ', kMostBytes), character_start(slug, kMostBytes)));
  std::replace(slug.begin(), slug.end(), ' ', '-');
  return slug;
}

std::uint32_t opening_of(std::string_view text, int letters) {
  std::uint32_t hash = 0;
  for (std::size_t at = 0; at < text.size() && letters > 0;) {
    if (const char32_t base = bare_letter(next_character(text, at)); base != 0)
      hash = hash * 1031 + base, --letters;
  }
  return hash;
}

}  // namespace verbete
