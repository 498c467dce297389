#include "corpus/base/utf8.h"

#include <unicode/utf8.h>

#include <algorithm>
#include <array>
#include <cstdint>

#include "corpus/base/ascii.h"
#include "corpus/base/byte_vector.h"

namespace verbete {
namespace {

/// Of the Latin, Greek and Cyrillic letters. It takes a byte, or a vector of them.
auto is_letter_lead(auto bytes) {
  return ((bytes >= 0xC3) & (bytes <= 0xCB)) | ((bytes >= 0xCE) & (bytes <= 0xD1));
}

/// Whether plain text cannot have `bytes` with `after` following them. 0xCE 0x87 is a Greek colon,
/// which NFC replaces.
auto is_unusual(auto bytes, auto after) {
  const auto leads = is_letter_lead(bytes);
  return (((after & 0xC0) == 0x80) ^ leads) | ((bytes >= 0xC0) ^ leads) | (bytes == '\r') |
         ((bytes == 0xCE) & (after == 0x87));
}

}  // namespace

void append_character(std::string& text, char32_t code) {
  std::array<char, U8_MAX_LENGTH> bytes{};
  std::size_t length = 0;
  U8_APPEND_UNSAFE(bytes, length, code);
  text.append(bytes.data(), length);
}

std::u32string to_characters(std::string_view text) {
  std::u32string characters;
  for (std::size_t at = 0; at < text.size();) characters += next_character(text, at);
  return characters;
}

std::string to_utf8(std::u32string_view characters) {
  std::string text;
  for (const char32_t code : characters) append_character(text, code);
  return text;
}

std::size_t count_characters(std::string_view text) {
  return text.size() - std::count_if(text.begin(), text.end(), is_continuation);
}

std::string collapse_spaces(std::string_view text) {
  std::string collapsed(text.size(), ' ');
  std::size_t size = 0;
  for (std::size_t at = 0; at < text.size();) {
    std::size_t start = at;
    if (!is_white_space(next_character(text, at))) {
      while (start < at) collapsed[size++] = text[start++];
    } else if (size == 0 || collapsed[size - 1] != ' ') {
      collapsed[size++] = ' ';
    }
  }
  collapsed.resize(size);
  return collapsed;
}

std::string single_line(std::string_view text) { return std::string(trim(collapse_spaces(text))); }

std::string excerpt(std::string_view text) {
  const std::size_t end = character_start(text, 60);
  return printable(text.substr(0, end)) + (end < text.size() ? "…" : "");
}

std::string printable(std::string_view bytes) {
  constexpr std::string_view kDigits = "0123456789ABCDEF";
  std::string shown;
  for (std::size_t at = 0; at < bytes.size();) {
    const std::size_t length = valid_length(bytes, at);
    std::size_t end = at;
    const char32_t code = length == 0 ? 0 : next_character(bytes, end);
    if (code >= ' ' && (code < 0x7F || code > 0x9F)) {
      shown += bytes.substr(at, length);
      at = end;
    } else {
      const auto byte = static_cast<unsigned char>(bytes[at++]);
      shown += {'\\', 'x', kDigits[byte >> 4], kDigits[byte & 15]};
    }
  }
  return shown;
}

std::size_t valid_length(std::string_view bytes, std::size_t at) {
  const auto* start = reinterpret_cast<const std::uint8_t*>(bytes.data() + at);
  const auto available = static_cast<int>(std::min<std::size_t>(bytes.size() - at, U8_MAX_LENGTH));
  int length = 0;
  UChar32 code = 0;
  U8_NEXT(start, length, available, code);
  return code < 0 ? 0 : length;
}

bool is_valid_utf8(std::string_view bytes) {
  for (std::size_t at = skip_plain_letters(bytes, 0); at < bytes.size();) {
    const std::size_t length = valid_length(bytes, at);
    if (length == 0) return false;
    at = skip_plain_letters(bytes, at + length);
  }
  return true;
}

std::size_t skip_plain_letters(std::string_view bytes, std::size_t at) {
  const auto byte = [&](std::size_t i) -> int {
    return i < bytes.size() ? static_cast<unsigned char>(bytes[i]) : 0;
  };
  if (at >= bytes.size() || is_continuation(bytes[at])) return at;
  for (; at + kLanes < bytes.size(); at += kLanes) {
    const std::size_t plain =
        first_lane(is_unusual(load_lanes(&bytes[at]), load_lanes(&bytes[at + 1])));
    if (plain == kLanes) continue;
    at += plain;
    break;
  }
  while (at < bytes.size() && !is_unusual(byte(at), byte(at + 1))) ++at;
  // A stray byte after a letter is noticed at that letter's last byte.
  return at < bytes.size() && is_continuation(bytes[at]) ? at + 1 : at;
}

}  // namespace verbete
