#include "corpus/decode/encoding.h"

#include <algorithm>
#include <array>
#include <optional>
#include <utility>

#include "corpus/base/ascii.h"
#include "corpus/base/input_error.h"
#include "corpus/base/utf8.h"
#include "corpus/decode/clean.h"
#include "corpus/decode/code_page.h"

namespace verbete {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t kSampleBytes = 8192;
constexpr std::string_view kReplacement = "\uFFFD";

struct ByteOrderMark {
  std::string_view bytes;
  const char* encoding;
};
// UTF-32LE's mark begins with UTF-16LE's, so it comes first.
constexpr std::array<ByteOrderMark, 5> kMarks{{{"\xEF\xBB\xBF"sv, "UTF-8"},
                                               {"\xFF\xFE\0\0"sv, "UTF-32LE"},
                                               {"\0\0\xFE\xFF"sv, "UTF-32BE"},
                                               {"\xFF\xFE"sv, "UTF-16LE"},
                                               {"\xFE\xFF"sv, "UTF-16BE"}}};

std::size_t count_controls(std::string_view text) {
  return std::count_if(text.begin(), text.end(), [](char c) {
    return static_cast<unsigned char>(c) < ' ' && !is_ascii_space(c) && c != '\x1A' && c != '\x1B';
  });
}

std::string line_of(std::string_view text, std::size_t at) {
  std::size_t line = 1;
  for (std::size_t i = 0; i < at; ++i) {
    line += text[i] == '\n' || (text[i] == '\r' && text[i + 1] != '\n');
  }
  return "line " + std::to_string(line);
}

/// Text of a byte to a letter can read as UTF-16 by chance, if a zero byte has strayed into it.
bool is_plainly_narrow(std::string_view sample) {
  const std::size_t letters = std::count_if(sample.begin(), sample.end(),
                                            [](char c) { return is_ascii_lower(c) || c == ' '; });
  const std::size_t high = sample.size() - std::count_if(sample.begin(), sample.end(), is_ascii);
  return (sample.size() >= 16 && letters * 100 > sample.size() * 55) ||
         (high >= 6 && is_valid_utf8(sample));
}

/// The form of UTF-16 or UTF-32 in which `sample` reads as text with the most ASCII, if any does.
std::optional<std::string> find_wide_encoding(std::string_view sample) {
  if (is_plainly_narrow(sample)) return std::nullopt;
  std::optional<std::string> best;
  std::size_t best_score = 0;
  for (const char* encoding : {"UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE"}) {
    const std::string text = convert_to_utf8(sample, encoding);
    const std::size_t damage = text.find(kReplacement);  // The sample may end inside a character.
    const bool damaged = damage != std::string::npos && (damage == 0 || damage + 3 < text.size());
    if (damaged || count_controls(text) > 0) continue;
    const std::size_t score = std::count_if(text.begin(), text.end(), is_ascii);
    if (score > best_score && score * 200 >= count_characters(text)) {
      best = encoding;
      best_score = score;
    }
  }
  return best;
}

/// True if well-formed multi-byte characters are at least as many as stray bytes, which does not
/// happen by chance in a legacy code page.
bool is_mostly_utf8(std::string_view bytes) {
  std::size_t characters = 0;
  std::size_t strays = 0;
  for (std::size_t at = 0; at < bytes.size();) {
    const std::size_t length = is_ascii(bytes[at]) ? 1 : valid_length(bytes, at);
    characters += length > 1;
    strays += length == 0;
    at += std::max<std::size_t>(length, 1);
  }
  return characters >= strays;
}

Decoded repair_utf8(std::string_view bytes) {
  Decoded decoded{.encoding = "UTF-8"};
  std::size_t strays = 0;
  std::size_t first = 0;
  for (std::size_t at = 0; at < bytes.size();) {
    if (const std::size_t length = valid_length(bytes, at); length > 0) {
      decoded.text += bytes.substr(at, length);
      at += length;
    } else {
      if (strays++ == 0) first = at;
      append_character(decoded.text, from_windows_1252(bytes[at++]));
    }
  }
  decoded.warning = line_of(bytes, first) + ": a byte that is not UTF-8 was read as Windows-1252";
  if (strays > 1) decoded.warning += ", and " + std::to_string(strays - 1) + " more after it";
  return decoded;
}

Decoded decode_as(std::string bytes, const std::string& encoding) {
  if (encoding == "UTF-8") {
    return is_valid_utf8(bytes) ? Decoded{std::move(bytes), encoding} : repair_utf8(bytes);
  }
  Decoded decoded{convert_to_utf8(bytes, encoding), encoding};
  if (const std::size_t at = decoded.text.find(kReplacement); at != std::string::npos) {
    decoded.warning = line_of(decoded.text, at) + ": bytes that are not " + encoding;
  }
  return decoded;
}

}  // namespace

Decoded decode(std::string bytes, EncodingHints hints) {
  for (const ByteOrderMark& mark : kMarks) {
    if (!bytes.starts_with(mark.bytes)) continue;
    bytes.erase(0, mark.bytes.size());
    return decode_as(std::move(bytes), mark.encoding);
  }
  const std::optional<std::string> forced = canonical_encoding(hints.forced);
  if (forced && is_wide_encoding(*forced)) return decode_as(std::move(bytes), *forced);

  const std::string_view sample = std::string_view(bytes).substr(0, kSampleBytes);
  if (const std::size_t controls = count_controls(sample); controls > 0) {
    if (const auto wide = find_wide_encoding(sample)) return decode_as(std::move(bytes), *wide);
    if (controls > 2 + sample.size() / 50) throw InputError("it holds binary data, not text");
  }
  if (forced) return decode_as(std::move(bytes), *forced);
  if (is_valid_utf8(bytes)) {
    if (contains(sample, "\x1B$B")) return decode_as(std::move(bytes), "ISO-2022-JP");
    return {std::move(bytes), "UTF-8"};
  }
  if (is_mostly_utf8(bytes)) return repair_utf8(bytes);

  const std::optional<std::string> declared = canonical_encoding(hints.declared);
  const bool credible =
      declared && *declared != "UTF-8" && *declared != "US-ASCII" && !is_wide_encoding(*declared);
  const std::string encoding = credible ? *declared : detect_code_page(bytes);
  return decode_as(std::move(bytes), encoding);
}

Decoded decode_and_clean(std::string bytes, EncodingHints hints) {
  const std::string_view sample = std::string_view(bytes).substr(0, kSampleBytes);
  // Anything that might make decode() do more than check the bytes is left to it.
  const bool is_usual = hints.forced.empty() && count_controls(sample) == 0 &&
                        !contains(sample, "\x1B") && !sample.starts_with("\uFEFF\uFEFF");
  if (is_usual && clean_if_utf8(bytes)) return {std::move(bytes), "UTF-8"};
  Decoded decoded = decode(std::move(bytes), hints);
  decoded.text = clean(std::move(decoded.text));
  return decoded;
}

std::string to_clean_text(std::string name) {
  if (clean_if_utf8(name)) return name;
  return clean(is_mostly_utf8(name) ? repair_utf8(name).text
                                    : convert_to_utf8(name, detect_code_page(name)));
}

}  // namespace verbete
