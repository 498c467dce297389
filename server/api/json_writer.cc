#include "server/api/json_writer.h"

#include "corpus/base/byte_vector.h"
#include "corpus/base/letters.h"
#include "corpus/base/utf8.h"
#include "index/query/core/context.h"

namespace verbete {
namespace {

constexpr std::size_t kMaxReplyBytes = std::size_t{64} << 20;
constexpr std::size_t kLongestEscape = 6;

/// Copies kLanes bytes, and returns how many are right: those before the first that needs a closer
/// look. Reads one byte more.
template <bool kCollapse>
std::size_t copy_plain(const char* text, char* out) {
  ByteVector bytes = load_lanes(text);
  LaneMask special = (bytes == '"') | (bytes == '\\');
  if (kCollapse) {
    bytes = bytes == '\n' ? ' ' : bytes;
    // White space beyond ASCII starts with 0xC2 or with 0xE1 to 0xE3.
    special |= ((bytes == ' ') & (load_lanes(text + 1) <= ' ')) | (bytes == 0xC2) |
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
  char* const start = room(text.size() * kLongestEscape + 4 * kLanes);
  // The vectors read a copy that a quotation mark ends, placed where the output cannot reach it.
  char* const padded = start + text.size() * (kLongestEscape - 1) + 2 * kLanes;
  *std::copy(text.begin(), text.end(), padded) = '"';
  char* out = start;
  *out++ = '"';
  for (std::size_t at = 0;;) {
    for (std::size_t plain = kLanes; plain == kLanes; at += plain, out += plain)
      plain = copy_plain<kCollapse>(padded + at, out);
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
