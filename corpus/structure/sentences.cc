#include "corpus/structure/sentences.h"

#include "corpus/base/ascii.h"
#include "corpus/base/letters.h"
#include "corpus/base/numerals.h"
#include "corpus/base/utf8.h"

namespace verbete {
namespace {

constexpr std::string_view kAbbreviations =
    "sr sra srs sras srta snr snra dr dra drs exa exc exmo exma excia ilmo ilma revma revmo prof "
    "profa pe fr sto sta mr mrs ms messrs mme mmes mlle mm st capt col gen lt rev hon jr ud uds "
    "dna sig hr av cap vol pag pp cf vs fig art liv";
/// These are abbreviations only where a number follows, as do all of the above in small letters.
constexpr std::string_view kBeforeNumbers =
    "n no nos num nr fl fls fol ch chap sec sect ed op v vv l ll t tom vols caps arts pags pl c "
    "ca aprox jan feb fev apr abr jun jul aug ago sep sept oct nov dec";
constexpr std::u32string_view kStops = U".!?…؟।";
constexpr std::u32string_view kWideStops = U"。！？";
constexpr std::u32string_view kClosers = U"\"'”’»«“)]_*」』）";

/// Past the marks that close a sentence together with its stop at `at`.
std::size_t skip_closers(std::string_view text, std::size_t at) {
  const bool after_wide = is_among(character_at(text, at), kWideStops);
  for (std::size_t next = at; next < text.size(); at = next) {
    char32_t code = next_character(text, next);
    if (after_wide && code == U'“') break;
    // French sets a space before its closing mark.
    if (is_white_space(code) && character_at(text, next) == U'»' &&
        !is_letter_or_digit(character_at(text, next + 2)))
      code = next_character(text, next);
    if (!is_among(code, kStops) && !is_among(code, kWideStops) && !is_among(code, kClosers)) break;
  }
  return at;
}

}  // namespace

bool is_abbreviation(std::string_view word) {
  if (word.empty() || word.size() > 6) return false;
  std::size_t at = 0;
  const char32_t first = next_character(word, at);
  return at == word.size()
             ? is_capital(first) || first == 'p'
             : is_one_of(bare_words(word), kAbbreviations) &&
                   (is_capital(first) || is_one_of(word, "sr sra dr dra pp cf vs vol pág cap"));
}

bool ends_sentence_at(std::string_view text, std::size_t at) {
  const char32_t stop = character_at(text, at);
  if (is_among(stop, kWideStops)) return true;
  if (!is_among(stop, kStops)) return false;
  const std::size_t end = skip_closers(text, at);
  if (!is_white_space(character_at(text, end))) return false;
  if (stop == '.' && end == at + 1) {
    // The pronoun is no initial: "nor did I. Then..."
    const std::string_view word = letters_before(text, at);
    const bool is_pronoun = word == "I" && at > 2 && is_ascii_lower(text[at - 3]);
    if (!is_pronoun && is_abbreviation(word)) return false;
    const std::string_view next = letters_at(text, skip_spaces(text, end));
    const bool is_number =
        !next.empty() && (is_ascii_digit(next[0]) || (next.size() > 1 && roman_value(next) > 0));
    if (is_number && (is_one_of(bare_words(word), kBeforeNumbers) ||
                      is_one_of(bare_words(word), kAbbreviations)))
      return false;
  }
  for (std::size_t next = end; next < std::min(text.size(), end + 64);) {
    const char32_t code = next_character(text, next);
    if (is_letter_or_digit(code)) return !is_small_letter(code);
  }
  return true;
}

std::vector<ByteOffset> find_sentences(const Document& document) {
  std::vector<ByteOffset> starts{0};
  for (std::size_t i = 0; i < document.paragraphs.size(); ++i) {
    const std::string_view text = document.paragraph(i);
    if (document.paragraphs[i] > starts.back()) starts.push_back(document.paragraphs[i]);
    for (std::size_t at = 0; at < text.size(); ++at) {
      const auto byte = static_cast<unsigned char>(text[at]);
      if (byte != '.' && byte != '!' && byte != '?' && byte < 0xD8) continue;
      const char32_t code = character_at(text, at);
      if (!is_among(code, kStops) && !is_among(code, kWideStops)) continue;
      const bool ends = ends_sentence_at(text, at);
      const std::size_t next = skip_spaces(text, skip_closers(text, at));
      if (ends && next < text.size())
        starts.push_back(static_cast<ByteOffset>(document.paragraphs[i] + next));
      at = next - 1;
    }
  }
  starts.shrink_to_fit();
  return starts;
}

}  // namespace verbete
