#include "server/api/json_writer.h"

#include <bit>
#include <cstdint>

#include "corpus/base/utf8.h"
#include "index/query/core/query.h"

namespace verbete {
namespace {

constexpr std::size_t kMaxReplyBytes = std::size_t{64} << 20;
constexpr std::size_t kLongestEscape = 6;

// Eight bytes at a time. Each test marks the top bit of the first byte that passes it, and perhaps
// of later ones.
constexpr std::uint64_t kOnes = 0x0101010101010101;

constexpr std::uint64_t below(std::uint64_t bytes, std::uint8_t limit) {
  return (bytes - kOnes * limit) & ~bytes & kOnes * 0x80;
}
constexpr std::uint64_t equal(std::uint64_t bytes, std::uint8_t byte) {
  return below(bytes ^ kOnes * byte, 1);
}

/// Marks the first byte that cannot simply be copied. `before` is the byte last written.
template <bool kCollapse>
std::uint64_t special(std::uint64_t bytes, unsigned char before) {
  const std::uint64_t escaped = below(bytes, ' ') | equal(bytes, '"') | equal(bytes, '\\');
  if (!kCollapse) return escaped;
  const std::uint64_t not_space = bytes ^ kOnes * ' ';
  const std::uint64_t second_space = below(not_space | not_space << 8 | (before ^ ' '), 1);
  // White space beyond ASCII starts with 0xC2 or with 0xE1 to 0xE3.
  return escaped | second_space | equal(bytes, 0xC2) | below(bytes ^ kOnes * 0xE0, 4);
}

char* escape(char c, char* out) {
  *out++ = '\\';
  if (c == '"' || c == '\\' || c == '\n') {
    *out++ = c == '\n' ? 'n' : c;
    return out;
  }
  for (const char digit :
       {'u', '0', '0', static_cast<char>('0' + c / 16), "0123456789abcdef"[c % 16]})
    *out++ = digit;
  return out;
}

}  // namespace

void JsonWriter::grow(std::size_t bytes) {
  if (size_ > kMaxReplyBytes) {
    throw QueryError(
        "the reply would be larger than 64 MiB; lower `limit` or `context`, or ask for format=csv "
        "with limit=all",
        QueryError::Kind::kTooLarge);
  }
  buffer_.resize(size_ + size_ / 2 + bytes);
}

template <bool kCollapse>
JsonWriter& JsonWriter::quote(std::string_view text) {
  char* const start = room(text.size() * kLongestEscape + 16);
  char* out = start;
  *out++ = '"';
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t left = text.size() - at;
    std::uint64_t bytes = 0;  // Past the end, zeros stop the copy as any control character does.
    if (left >= 8) {
      std::memcpy(&bytes, &text[at], 8);
    } else if (text.size() >= 8) {
      std::memcpy(&bytes, &text[text.size() - 8], 8);
      bytes >>= 8 * (8 - left);
    } else {
      for (std::size_t i = left; i-- > 0;)
        bytes = bytes << 8 | static_cast<unsigned char>(text[at + i]);
    }
    std::memcpy(out, &bytes, 8);
    const std::uint64_t marks = special<kCollapse>(bytes, out[-1]);
    if (marks == 0) {
      at += 8;
      out += 8;
      continue;
    }
    at += std::countr_zero(marks) / 8;
    out += std::countr_zero(marks) / 8;
    if (at == text.size()) break;

    std::size_t first = at;
    const char32_t code = next_character(text, at);
    if (kCollapse && is_white_space(code)) {
      if (out[-1] != ' ') *out++ = ' ';
    } else if (code < 0x80) {
      out = escape(static_cast<char>(code), out);
    } else {
      while (first < at) *out++ = text[first++];
    }
  }
  *out++ = '"';
  *out++ = ',';
  size_ += out - start;
  return *this;
}

JsonWriter& JsonWriter::value(std::string_view text) { return quote<false>(text); }
JsonWriter& JsonWriter::value(Collapsed text) { return quote<true>(text.text); }

}  // namespace verbete
