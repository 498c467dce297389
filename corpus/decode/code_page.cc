#include "corpus/decode/code_page.h"

#include <uchardet.h>
#include <unicode/uchar.h>
#include <unicode/ucnv.h>
#include <unicode/unistr.h>

#include <algorithm>
#include <array>
#include <limits>
#include <memory>

#include "corpus/base/ascii.h"
#include "corpus/base/input_error.h"
#include "corpus/base/utf8.h"

// uchardet is good at telling scripts apart, but poor on short Latin texts, and it does not know
// Mac Roman. So each candidate is also judged by how much its reading looks like one language.

namespace verbete {
namespace {

constexpr std::size_t kTellingBytes = 16384;

/// In order of preference, for ties.
constexpr std::array kLatinPages{"windows-1252", "macintosh",    "windows-1250", "ISO-8859-2",
                                 "IBM850",       "windows-1254", "windows-1257", "ISO-8859-15"};
constexpr std::array kOtherPages{"windows-1251", "Shift_JIS", "KOI8-R", "windows-1253"};

/// The letters beyond ASCII of each language.
constexpr std::array<std::u32string_view, 15> kAlphabets{U"áàâãçéêíóôõúüèòªº",
                                                         U"áéíñóúü",
                                                         U"àâæçéèêëîïôœùûü",
                                                         U"äöüßé",
                                                         U"àèéìòù",
                                                         U"åäöæøé",
                                                         U"áðéíóúýþæö",
                                                         U"ąćęłńóśźż",
                                                         U"áčďéěíňóřšťúůýž",
                                                         U"áäčďéíĺľňóôŕšťúýž",
                                                         U"áéíóöőúüű",
                                                         U"ăâîşţ",
                                                         U"çğıöşüâ",
                                                         U"čćđšž",
                                                         U"āąčēęėģīįķļņšūųž"};
constexpr std::u32string_view kPunctuation = U"\u00A0\u00AD«»‘’“”„–—…¡¿°§£€·©´";

/// The lines that have bytes beyond ASCII, which are all that tell code pages apart.
std::string telling_sample(std::string_view bytes) {
  std::string sample;
  while (!bytes.empty() && sample.size() < kTellingBytes) {
    const std::string_view line = bytes.substr(0, std::min(bytes.find('\n'), bytes.size()) + 1);
    const auto* first = std::find_if_not(line.begin(), line.end(), is_ascii);
    if (first != line.end()) {
      sample += line.substr(std::max<std::ptrdiff_t>(first - line.begin() - 80, 0), kTellingBytes);
    }
    bytes.remove_prefix(line.size());
  }
  return sample;
}

/// In the Latin script accented letters stand alone or in pairs; in others they make whole words.
bool is_other_script(std::string_view sample) {
  std::size_t high = 0;
  std::size_t in_runs = 0;
  for (std::size_t i = 0; i < sample.size(); ++i) {
    if (is_ascii(sample[i]) || sample[i] == '\xA0') continue;
    ++high;
    in_runs += i >= 2 && !is_ascii(sample[i - 2]) && sample[i - 1] != ' ' &&
               (!is_ascii(sample[i - 1]) || (i >= 4 && !is_ascii(sample[i - 4])));
  }
  return in_runs >= 3 && in_runs * 10 >= high * 3;
}

bool is_letter(char32_t code) { return u_isalpha(static_cast<UChar32>(code)); }
bool is_upper(char32_t code) { return u_isupper(static_cast<UChar32>(code)); }
bool is_lower(char32_t code) { return u_islower(static_cast<UChar32>(code)); }

int latin_score(const std::u32string& text) {
  std::array<int, kAlphabets.size()> letters{};
  int others = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const char32_t code = text[i];
    if (code < 0x80) continue;
    const char32_t before = i > 0 ? text[i - 1] : U' ';
    const char32_t after = text[i + 1];
    if (kPunctuation.find(code) != std::u32string_view::npos) {
      const bool joins = std::u32string_view(U"\u00A0\u00AD’´–—…·").find(code) != std::string::npos;
      others += is_letter(before) && is_letter(after) && !joins ? -1 : 1;
    } else if (!is_letter(code) || (is_upper(code) && is_lower(before))) {
      --others;
    } else {
      const auto lower = static_cast<char32_t>(u_tolower(static_cast<UChar32>(code)));
      for (std::size_t language = 0; language < kAlphabets.size(); ++language) {
        letters[language] += kAlphabets[language].find(lower) != std::u32string_view::npos;
      }
    }
  }
  return others + *std::max_element(letters.begin(), letters.end());
}

/// Lower-case letters and ideographs speak for a reading, in thousandths of its characters.
int other_script_score(const std::u32string& text) {
  int score = 0;
  int count = 0;
  for (const char32_t code : text) {
    if (code < 0x80) continue;
    ++count;
    score += is_lower(code) || (code >= 0x3000 && code < 0xA000);
  }
  return score * 1000 / std::max(count, 1);
}

template <class Pages>
std::string best_page(std::string_view sample, const Pages& pages,
                      int (*score)(const std::u32string&)) {
  std::string best;
  int best_score = std::numeric_limits<int>::min();
  for (const char* page : pages) {
    const int page_score = score(to_characters(convert_to_utf8(sample, page)));
    if (page_score > best_score) {
      best = page;
      best_score = page_score;
    }
  }
  return best;
}

std::optional<std::string> ask_uchardet(std::string_view sample) {
  const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(),
                                                                       uchardet_delete);
  if (uchardet_handle_data(detector.get(), sample.data(), sample.size()) != 0) return std::nullopt;
  uchardet_data_end(detector.get());
  const std::string_view name = uchardet_get_charset(detector.get());
  if (name == "MAC-CYRILLIC") return "x-mac-cyrillic";
  return canonical_encoding(name == "UHC" ? "windows-949" : name);
}

}  // namespace

std::optional<std::string> canonical_encoding(std::string_view name) {
  if (name.empty()) return std::nullopt;
  const std::string lower = ascii_lower(name);
  if (is_one_of(lower, "mac-roman mac_roman")) return "macintosh";
  UErrorCode status = U_ZERO_ERROR;
  const icu::LocalUConverterPointer converter(ucnv_open(lower.c_str(), &status));
  if (U_FAILURE(status)) return std::nullopt;
  for (const char* standard : {"MIME", "IANA"}) {
    if (const char* usual = ucnv_getStandardName(lower.c_str(), standard, &status)) return usual;
  }
  return std::string(name);
}

bool is_wide_encoding(std::string_view encoding) {
  return encoding.starts_with("UTF-16") || encoding.starts_with("UTF-32");
}

std::string convert_to_utf8(std::string_view bytes, const std::string& encoding) {
  UErrorCode status = U_ZERO_ERROR;
  const icu::LocalUConverterPointer converter(ucnv_open(encoding.c_str(), &status));
  const icu::UnicodeString wide(bytes.data(), static_cast<int>(bytes.size()), converter.getAlias(),
                                status);
  if (U_FAILURE(status)) throw InputError("cannot read it as " + encoding);
  std::string text;
  return std::move(wide.toUTF8String(text));
}

std::string detect_code_page(std::string_view bytes) {
  const std::string sample = telling_sample(bytes);
  if (!is_other_script(sample)) return best_page(sample, kLatinPages, latin_score);

  constexpr int kCredibleScore = 500;
  const std::optional<std::string> guess = ask_uchardet(sample);
  if (guess && *guess != "UTF-8") {
    const std::u32string text = to_characters(convert_to_utf8(sample, *guess));
    const auto beyond_latin =
        std::count_if(text.begin(), text.end(), [](char32_t c) { return c >= 0x370; });
    const bool has_case =
        std::any_of(text.begin(), text.end(), [](char32_t c) { return c >= 0x370 && is_upper(c); });
    const bool short_and_odd =
        sample.size() < 200 && has_case && other_script_score(text) < kCredibleScore;
    if (beyond_latin > 0 && !short_and_odd) return *guess;
  }
  std::string latin = best_page(sample, kLatinPages, latin_score);
  const std::u32string as_latin = to_characters(convert_to_utf8(sample, latin));
  const auto high =
      std::count_if(as_latin.begin(), as_latin.end(), [](char32_t c) { return c > 127; });
  const bool has_ascii_letters = std::any_of(sample.begin(), sample.end(), is_ascii_letter);
  if (has_ascii_letters && latin_score(as_latin) == high) return latin;
  return best_page(sample, kOtherPages, other_script_score);
}

}  // namespace verbete
