#include "corpus/decode/clean.h"

#include <unicode/bytestream.h>
#include <unicode/normalizer2.h>
#include <unicode/uchar.h>

#include <algorithm>
#include <array>
#include <string_view>
#include <utility>

#include "corpus/base/input_error.h"
#include "corpus/base/limits.h"
#include "corpus/base/pages.h"
#include "corpus/base/utf8.h"

namespace verbete {
namespace {

/// False for general punctuation and the bare letters of Hebrew, Arabic, Chinese, Japanese and
/// Korean, so that most books never reach ICU.
bool may_change_in_nfc(char32_t code) {
  constexpr auto kStable = std::to_array<std::pair<char32_t, char32_t>>({{0, 0x2FF},
                                                                         {0x5D0, 0x5EA},
                                                                         {0x60C, 0x60F},
                                                                         {0x61B, 0x64A},
                                                                         {0x2002, 0x206F},
                                                                         {0x3000, 0x3029},
                                                                         {0x3041, 0x3096},
                                                                         {0x309B, 0x30FF},
                                                                         {0x4E00, 0x9FFF},
                                                                         {0xAC00, 0xD7A3},
                                                                         {0xFF01, 0xFF5E}});
  return std::none_of(kStable.begin(), kStable.end(),
                      [&](auto range) { return code >= range.first && code <= range.second; });
}

/// Normalizing is quadratic in a run of marks, and no writing comes near this many.
class MarkCounter {
 public:
  /// Takes the characters that are not plain letters, in order.
  void count(char32_t code, std::size_t start, std::size_t end) {
    const auto category = U_GET_GC_MASK(static_cast<UChar32>(code));
    if (std::exchange(end_, end) != start || (category & (U_GC_M_MASK | U_GC_CF_MASK)) == 0)
      marks_ = 0;
    if ((category & U_GC_M_MASK) != 0 && ++marks_ > 100)
      throw InputError("the text has more than 100 combining marks in a row");
  }

 private:
  std::size_t end_ = 0;
  int marks_ = 0;
};

std::string to_nfc(std::string text) {
  if (text.size() > kMaxFileBytes) throw InputError("its text is larger than 2,000 MiB");
  UErrorCode status = U_ZERO_ERROR;
  const icu::Normalizer2* nfc = icu::Normalizer2::getNFCInstance(status);
  if (U_SUCCESS(status) && nfc->isNormalizedUTF8(text, status)) return text;
  std::string composed;
  icu::StringByteSink<std::string> sink(&composed, static_cast<int>(text.size()));
  if (U_SUCCESS(status)) nfc->normalizeUTF8(0, text, sink, nullptr, status);
  if (U_FAILURE(status)) throw InputError(std::string("normalization: ") + u_errorName(status));
  return composed;
}

}  // namespace

char32_t from_windows_1252(unsigned char byte) {
  constexpr std::u32string_view kFrom0x80 = U"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
  return byte >= 0x80 && byte < 0xA0 ? kFrom0x80[byte - 0x80] : byte;
}

std::string clean(std::string text) {
  clean_if_utf8(text);
  return text;
}

bool clean_if_utf8(std::string& text) {
  std::string cleaned;
  std::size_t copied = text.starts_with("\uFEFF") ? 3 : 0;
  bool needs_nfc = false;
  MarkCounter marks;
  for (std::size_t at = skip_plain_letters(text, copied); at < text.size();
       at = skip_plain_letters(text, at)) {
    if (valid_length(text, at) == 0) return false;
    const std::size_t start = at;
    const char32_t code = next_character(text, at);
    needs_nfc = needs_nfc || may_change_in_nfc(code);
    if (needs_nfc) marks.count(code, start, at);
    if (code != '\r' && (code < 0x80 || code >= 0xA0)) continue;
    if (cleaned.capacity() < text.size()) cleaned = reserve_string(text.size() + text.size() / 64);
    cleaned.append(text, copied, start - copied);
    copied = at;
    if (code != '\r') {
      append_character(cleaned, from_windows_1252(static_cast<unsigned char>(code)));
    } else if (text[at] != '\n') {
      cleaned += '\n';
    }
  }
  if (copied > 0) text = std::move(cleaned.append(text, copied));
  if (needs_nfc) text = to_nfc(std::move(text));
  return true;
}

}  // namespace verbete
