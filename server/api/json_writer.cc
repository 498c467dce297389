#include "server/api/json_writer.h"

#include <array>
#include <bit>

#include "corpus/base/byte_vector.h"
#include "corpus/base/letters.h"
#include "corpus/base/utf8.h"
#include "index/query/core/context.h"

namespace verbete {
namespace {

constexpr std::size_t kMaxReplyBytes = std::size_t{64} << 20;
constexpr std::size_t kLongestEscape = 6;

/// Reads kLanes bytes from `at`, and zeros past the end of `text`. A short end is put together in
/// registers, since a vector that is read from bytes just written must wait for them.
[[gnu::always_inline]] inline ByteVector load_padded(std::string_view text, std::size_t at) {
  const std::size_t size = text.size() - at;
  if (size >= kLanes) return load_lanes(&text[at]);
  const auto word_at = [&](std::size_t from) {
    std::uint64_t word = 0;
    std::memcpy(&word, &text[from], sizeof word);
    return word;
  };
  std::array<std::uint64_t, 2> words{};
  if (size > 8) {
    words = {word_at(at), word_at(text.size() - 8) >> 8 * (kLanes - size)};
  } else if (size > 0 && text.size() >= 8) {
    words[0] = word_at(text.size() - 8) >> 8 * (8 - size);
  } else {
    for (std::size_t i = size; i-- > 0;)
      words[0] = words[0] << 8 | static_cast<unsigned char>(text[at + i]);
  }
  using Words = std::uint64_t __attribute__((vector_size(kLanes)));
  return std::bit_cast<ByteVector>(Words{words[0], words[1]});
}

/// Copies kLanes bytes, and returns how many are right: those before the end of the text, or before
/// the first that needs a closer look.
template <bool kCollapse>
std::size_t copy_plain(std::string_view text, std::size_t at, char* out) {
  ByteVector bytes = load_padded(text, at);
  LaneMask special = (bytes == '"') | (bytes == '\\');
  if (kCollapse) {
    bytes = bytes == '\n' ? ' ' : bytes;
    const ByteVector next = load_padded(text, std::min(at + 1, text.size()));
    // White space beyond ASCII starts with 0xC2 or with 0xE1 to 0xE3.
    special |= ((bytes == ' ') & lanes_between(next, 1, ' ')) | (bytes == 0xC2) |
               lanes_between(bytes, 0xE1, 0xE3);
  }
  std::memcpy(out, &bytes, kLanes);
  return first_lane(special | (bytes < ' '));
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
  char* const start = room(text.size() * kLongestEscape + 2 * kLanes);
  char* out = start;
  *out++ = '"';
  for (std::size_t at = 0;;) {
    for (std::size_t plain = kLanes; plain == kLanes; at += plain, out += plain)
      plain = copy_plain<kCollapse>(text, at, out);
    if (at == text.size()) break;

    std::size_t first = at;
    const char32_t code = next_character(text, at);
    if (kCollapse && is_white_space(code)) {
      if (out[-1] != ' ') *out++ = ' ';
      at = skip_spaces(text, at);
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
