// What Unicode says of letters, for those who judge a text by its look. Texts are valid UTF-8.

#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "corpus/base/ascii.h"
#include "corpus/base/utf8.h"

namespace verbete {

bool is_capital_beyond_ascii(char32_t code);
bool is_small_beyond_ascii(char32_t code);
char32_t bare_letter_beyond_ascii(char32_t code);

// Loading calls these on every paragraph, so they answer for ASCII without ICU.
inline bool is_capital(char32_t code) {
  return code < 0x80 ? code - 'A' < 26 : is_capital_beyond_ascii(code);
}
inline bool is_small_letter(char32_t code) {
  return code < 0x80 ? code - 'a' < 26 : is_small_beyond_ascii(code);
}

/// In lower case and without accents; 0 for what is no letter or digit.
inline char32_t bare_letter(char32_t code) {
  if (code >= 0x80) return bare_letter_beyond_ascii(code);
  return (code | 0x20) - 'a' < 26 ? code | 0x20 : code - '0' < 10 ? code : 0;
}

inline bool is_letter_or_digit(char32_t code) { return bare_letter(code) != 0; }

/// Whether it is a character of Chinese or Japanese, whose lines may break anywhere, with no space.
constexpr bool is_wide(char32_t code) {
  return (code >= 0x3001 && code <= 0x30FF) || (code >= 0x3400 && code <= 0x9FFF) ||
         (code >= 0xF900 && code <= 0xFAFF) || (code >= 0xFF01 && code <= 0xFF9F) ||
         (code >= 0x20000 && code < 0x34000);
}

char32_t character_beyond_ascii(std::string_view text, std::size_t at);

/// The character that holds byte `at`, and that which ends there; a space where there is none.
inline char32_t character_at(std::string_view text, std::size_t at) {
  return at >= text.size()    ? U' '
         : is_ascii(text[at]) ? text[at]
                              : character_beyond_ascii(text, at);
}
inline char32_t character_before(std::string_view text, std::size_t at) {
  return character_at(text, at - 1);
}

inline bool is_among(char32_t code, std::u32string_view codes) {
  return codes.find(code) != std::u32string_view::npos;
}

/// Whether `text` has a capital, and no small letter.
bool is_in_capitals(std::string_view text);

/// The letters and digits from `at` on, and those that end at `at`.
std::string_view letters_at(std::string_view text, std::size_t at);
std::string_view letters_before(std::string_view text, std::size_t at);

/// The slow way of skip_spaces().
std::size_t skip_some_spaces(std::string_view text, std::size_t at);

/// The first place from `at` on that is not white space. Most often that is `at` itself.
inline std::size_t skip_spaces(std::string_view text, std::size_t at) {
  const bool is_visible = at < text.size() && text[at] > ' ' && is_ascii(text[at]);
  return is_visible ? at : skip_some_spaces(text, at);
}

/// `text` without white space of any script at its ends.
inline std::string_view trim_spaces(std::string_view text) {
  text.remove_prefix(skip_spaces(text, 0));
  while (!text.empty() && is_white_space(character_at(text, text.size() - 1)))
    text = text.substr(0, character_start(text, text.size() - 1));
  return text;
}

std::string to_lower_case(std::string_view text);

/// The words of `text` in lower case, without accents and with a space between them: the same
/// however a title is cased, wrapped and punctuated.
std::string bare_words(std::string_view text);

/// The first words of `text`, bare and with hyphens between them, for an id or an address.
std::string slug_of(std::string_view text);

/// A hash of the first `letters` of bare_words(), spaces aside: a cheap way to rule a text out.
std::uint32_t opening_of(std::string_view text, int letters = 6);

}  // namespace verbete
