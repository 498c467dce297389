#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace verbete {

constexpr bool is_continuation(char byte) { return (byte & 0xC0) == 0x80; }

/// The character at `at` in valid UTF-8; moves `at` past it.
inline char32_t next_character(std::string_view text, std::size_t& at) {
  const auto lead = static_cast<unsigned char>(text[at++]);
  if (lead < 0x80) return lead;
  if (lead < 0xE0) return (lead & 0x1F) << 6 | (text[at++] & 0x3F);
  char32_t code = lead < 0xF0 ? lead & 0x0F : (lead & 0x07) << 6 | (text[at++] & 0x3F);
  code = code << 6 | (text[at++] & 0x3F);
  return code << 6 | (text[at++] & 0x3F);
}

/// The nearest place between characters at or before `at`.
inline std::size_t character_start(std::string_view text, std::size_t at) {
  if (at >= text.size()) return text.size();
  while (at > 0 && is_continuation(text[at])) --at;
  return at;
}

/// The end of the character at `at`, if there is one.
inline std::size_t after_character(std::string_view text, std::size_t at) {
  if (at < text.size()) next_character(text, at);
  return at;
}

constexpr bool is_white_space(char32_t code) {
  if (code < 0x1680) return code == ' ' || (code >= '\t' && code <= '\r') || code == 0xA0;
  return code == 0x1680 || (code >= 0x2000 && code <= 0x200A) || code == 0x2028 || code == 0x2029 ||
         code == 0x202F || code == 0x205F || code == 0x3000;
}

void append_character(std::string& text, char32_t code);
std::u32string to_characters(std::string_view text);
std::string to_utf8(std::u32string_view characters);
std::size_t count_characters(std::string_view text);

/// Each run of white space as one space.
std::string collapse_spaces(std::string_view text);
/// The same, with none at either end.
std::string single_line(std::string_view text);
/// For quoting in a message: at most some 60 bytes, with an ellipsis if cut.
std::string excerpt(std::string_view text);
/// With control characters and invalid bytes as `\xNN`: safe for a log or a terminal.
std::string printable(std::string_view bytes);

/// The length of the well-formed character at `at`, or 0.
std::size_t valid_length(std::string_view bytes, std::size_t at);
bool is_valid_utf8(std::string_view bytes);

/// From `at`, which is between characters, skips ASCII other than CR and the usual Latin, Greek and
/// Cyrillic letters: most of a European book, and valid and clean as it stands.
std::size_t skip_plain_letters(std::string_view bytes, std::size_t at);

}  // namespace verbete
