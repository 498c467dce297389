#include "corpus/structure/headings.h"

#include <unicode/uchar.h>

#include <algorithm>
#include <bitset>
#include <string>

#include "corpus/base/ascii.h"
#include "corpus/base/utf8.h"

namespace verbete {
namespace {

constexpr std::size_t kLongestHeading = 160;
constexpr std::size_t kLongestTitle = 100;

constexpr std::string_view kDivisions =
    "capítulo capitulo cap chapter chapitre capitolo kapitel глава livro book livre libro buch "
    "parte part partie teil часть canto tomo volume carta letter stave";
/// What stands under these is a list of speakers, not a title.
constexpr std::string_view kStageDivisions =
    "ato acto act acte atto cena scena scene scène escena quadro";
constexpr std::string_view kStockNames =
    "prefácio prefacio preface préface prólogo prologo prologue epílogo epilogo epilogue épilogue "
    "introdução introducção introduction advertência advertencia posfácio foreword afterword "
    "apêndice appendix conclusão conclusion";
constexpr std::string_view kNumberWords =
    "primeiro primeira segundo segunda terceiro terceira quarto quarta quinto quinta sexto sexta "
    "sétimo setimo sétima oitavo oitava nono nona décimo decimo décima único unico única unica "
    "último ultimo última final um dois três quatro cinco seis sete oito nove dez one two three "
    "four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen "
    "eighteen nineteen twenty thirty forty fifty first second third fourth fifth sixth seventh "
    "eighth ninth tenth last premier première primero primo";

enum class Label { kNone, kNumeral, kChapter, kComplete };

struct Word {
  std::string_view written;
  std::string lower;
};

/// Takes the first word off `text`.
Word take_word(std::string_view& text) {
  text = trim(text);
  Word word;
  std::size_t end = 0;
  for (std::size_t next = 0; next < text.size(); end = next) {
    const auto code = static_cast<UChar32>(next_character(text, next));
    if (!u_isalnum(code)) break;
    append_character(word.lower, u_tolower(code));
  }
  word.written = text.substr(0, end);
  text.remove_prefix(end);
  return word;
}

bool is_roman_numeral(std::string_view word) {
  if (word.empty()) return false;
  while (word.starts_with('M')) word.remove_prefix(1);
  for (const std::string_view digits : {"CDM", "XLC", "IVX"}) {
    const std::size_t subtracts =
        word.size() > 1 && word[0] == digits[0] && (word[1] == digits[1] || word[1] == digits[2]);
    word.remove_prefix(subtracts * 2);
    if (subtracts != 0) continue;
    if (word.starts_with(digits[1])) word.remove_prefix(1);
    for (int i = 0; i < 4 && word.starts_with(digits[0]); ++i) word.remove_prefix(1);
  }
  return word.empty();
}

bool is_number(const Word& word) {
  return is_roman_numeral(word.written) ||
         (!word.written.empty() && is_ascii_digit(word.written[0])) ||
         is_one_of(word.lower, kNumberWords);
}

bool starts_with_class(std::string_view text, UBool (*is_of_class)(UChar32)) {
  std::size_t at = 0;
  return !text.empty() && is_of_class(static_cast<UChar32>(next_character(text, at)));
}

bool is_in_capitals(std::string_view text) {
  int capitals = 0;
  for (const char32_t code : to_characters(text)) {
    if (u_charType(static_cast<UChar32>(code)) == U_LOWERCASE_LETTER) return false;
    capitals += u_isupper(static_cast<UChar32>(code));
  }
  return capitals > 0;
}

/// `line` has single spaces and none at its ends.
Label classify(std::string_view line) {
  std::string_view rest = line;
  const Word first = take_word(rest);
  if (rest.empty() || rest == "." || rest == ":") {
    const bool numeral =
        is_roman_numeral(first.written) || (all_digits(first.written) && first.written.size() <= 3);
    if (numeral) return rest == ":" ? Label::kNone : Label::kNumeral;
    return is_one_of(first.lower, kStockNames) && starts_with_class(line, u_isupper)
               ? Label::kComplete
               : Label::kNone;
  }
  if (!starts_with_class(line, u_isupper)) return Label::kNone;
  if (first.lower == "cap" && rest.starts_with('.')) rest.remove_prefix(1);
  Word second = take_word(rest);
  if (second.lower == "the") second = take_word(rest);

  const bool number_first = is_one_of(first.lower, kNumberWords);  // PRIMEIRA PARTE
  const std::string& division = number_first ? second.lower : first.lower;
  const bool on_stage = is_one_of(division, kStageDivisions);
  if (!on_stage && !is_one_of(division, kDivisions)) return Label::kNone;
  if (!number_first && !is_number(second)) return Label::kNone;

  rest = trim(rest);
  const bool spelled_out = number_first || is_one_of(second.lower, kNumberWords);
  if (spelled_out && !is_in_capitals(first.written) && rest.ends_with('.')) return Label::kNone;
  if (rest.empty() || rest == "." || rest == ":")
    return on_stage ? Label::kComplete : Label::kChapter;
  const bool runs_on = starts_with_class(rest, u_islower) || rest.starts_with(',') ||
                       rest.starts_with('!') || rest.starts_with('?');
  const bool needs_mark =
      spelled_out && !is_in_capitals(line) && starts_with_class(rest, u_isalnum);
  return runs_on || needs_mark ? Label::kNone : Label::kComplete;
}

bool is_title(std::string_view paragraph, Label under) {
  if (paragraph.size() > kLongestHeading) return false;
  const std::string title = single_line(paragraph);
  const bool spoken = title.starts_with("—") || title.starts_with("–") || title.starts_with('-');
  if (title.empty() || title.size() > kLongestTitle || spoken || classify(title) != Label::kNone) {
    return false;
  }
  if (is_in_capitals(title)) return true;
  const bool ends_like_prose = contains(".,;:!?", title.substr(title.size() - 1));
  return under == Label::kChapter && !ends_like_prose && starts_with_class(title, u_isupper) &&
         !contains(trim(paragraph), "\n");
}

/// Of the Latin letters that `text` begins with, whatever their case.
std::uint16_t opening_hash(std::string_view text) {
  std::uint16_t hash = 0;
  for (const char byte : text.substr(0, 16)) {
    if (!is_ascii_letter(byte) && byte != '\xC3' && !is_continuation(byte)) break;
    hash = hash * 37 + (byte & 31);
  }
  return hash;
}

/// A cheap test that spares nearly every paragraph the rest.
bool may_be_heading(std::string_view paragraph) {
  static const auto openings = [] {
    std::bitset<65536> known;
    for (const std::string_view list : {kDivisions, kStageDivisions, kStockNames, kNumberWords}) {
      for (const std::string_view word : split(list, ' ')) known.set(opening_hash(word));
    }
    return known.reset(0);  // From the words in other scripts.
  }();
  std::size_t start = 0;
  for (std::size_t at = 0; at < paragraph.size() && is_white_space(next_character(paragraph, at));)
    start = at;
  paragraph.remove_prefix(start);
  if (paragraph.size() < 3 || is_ascii_digit(paragraph[0])) return true;
  if (is_ascii_lower(paragraph[0]) || paragraph[0] == '\xE2') return false;  // Dashes and quotes.
  const auto is_roman = [](char c) { return contains("IVXLCDM.\n ", {&c, 1}); };
  const bool other_script = static_cast<unsigned char>(paragraph[0]) > 0xC3;
  if (!other_script && !openings[opening_hash(paragraph)] &&
      !std::all_of(paragraph.begin(), paragraph.begin() + 2, is_roman))
    return false;
  return paragraph.size() <= kLongestHeading ||
         contains(paragraph.substr(0, kLongestHeading), "\n");
}

}  // namespace

std::vector<Section> find_headings(const Document& document) {
  const std::vector<ByteOffset>& starts = document.paragraphs;

  std::vector<Section> sections;
  for (std::size_t i = 0; i < starts.size(); ++i) {
    if (!may_be_heading(document.paragraph(i))) continue;
    const std::string_view text = trim(document.paragraph(i));
    const std::vector<std::string_view> lines =
        split(text.substr(0, character_start(text, 4 * kLongestHeading)), '\n');
    const bool lists_chapters = lines.size() > 1 &&
                                trim(lines[1]).starts_with(lines[0].substr(0, 3)) &&
                                classify(single_line(lines[1])) != Label::kNone;
    if (lists_chapters) continue;

    // Either the paragraph is a heading, perhaps wrapped, or its first line is one.
    const bool whole = lines.size() <= 3 && text.size() <= kLongestHeading &&
                       (lines.size() == 1 || !awaits_title(single_line(lines[0])) ||
                        is_title(text.substr(lines[0].size()), Label::kChapter));
    std::string title = single_line(whole ? text : lines[0]);
    const Label label = classify(title);
    const bool bare = label == Label::kChapter || label == Label::kNumeral;
    if (label == Label::kNone || (!whole && !bare && !is_in_capitals(title))) continue;

    const ByteOffset start = starts[i];
    if (whole && bare && i + 2 < starts.size() && is_title(document.paragraph(i + 1), label)) {
      title += " " + single_line(document.paragraph(++i));
    }
    sections.push_back({std::move(title), start});
  }
  return sections;
}

bool awaits_title(std::string_view heading) { return classify(heading) == Label::kChapter; }

}  // namespace verbete
