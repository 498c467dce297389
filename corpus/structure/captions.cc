#include "corpus/structure/captions.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <unordered_map>

#include "corpus/base/ascii.h"
#include "corpus/base/letters.h"
#include "corpus/base/numerals.h"
#include "corpus/base/utf8.h"

namespace verbete {
namespace {

// The words of these lists are as bare_words() gives them. A book may count by any word of its own;
// these are for the one that has a single act, or spells its word in two ways.
constexpr std::string_view kPartNames[] = {
    "tomo tome volume том", "livro book livre libro buch книга", "parte part partie teil часть"};
constexpr std::string_view kStageNames[] = {
    "ato acto act acte atto akt aufzug jornada акт деиствие",
    "cena scena scene escena szene auftritt явление сцена"};
constexpr std::string_view kChapterNames[] = {
    "capitulo cap chapter chapitre capitolo kapitel глава", "canto"};
/// German writes `2. Akt` for the second act. In other languages, such a word is a title.
constexpr std::string_view kNamesAfterFigures = "buch teil akt aufzug szene auftritt kapitel";
constexpr std::string_view kStockWords =
    "prefacio preface prologo prologue epilogo epilogue introducao introduccao introduction "
    "introduccion advertencia posfacio foreword afterword apendice appendix conclusao conclusion "
    "vorwort personagens personajes personnages personaggi personen dramatis footnotes glossary "
    "acknowledgments acknowledgements colophon colofao colofon";
/// A line that begins with one of these may have a number, but opens no division.
constexpr std::string_view kFalseNames =
    "fig figure figura plate table tabela tabla page pagina pag note nota footnote illustration "
    "end ende einde fim fin fine";
constexpr std::string_view kMonths =
    "janeiro fevereiro marco abril maio junho julho agosto setembro outubro novembro dezembro "
    "january february march april may june july august september october november december enero "
    "febrero marzo mayo junio julio septiembre octubre noviembre diciembre janvier fevrier mars "
    "avril mai juin juillet aout septembre octobre novembre decembre januar februar marz juni "
    "juli oktober dezember gennaio febbraio aprile maggio giugno luglio settembre ottobre "
    "dicembre января февраля марта апреля мая июня июля августа сентября октября ноября декабря";

/// What a known word makes of the line that it is in, or null.
const Caption* meaning_of(std::string_view word) {
  static const auto meanings = [] {
    std::unordered_map<std::uint64_t, Caption> made;
    const auto add = [&](std::string_view names, Caption caption) {
      caption.look = names.substr(0, names.find(' '));
      for (const std::string_view name : split(names, ' ')) made[spelling_key(name)] = caption;
    };
    for (const auto names : kPartNames) add(names, {.is_named = true, .is_part = true});
    for (const auto names : kStageNames) add(names, {.is_named = true, .on_stage = true});
    for (const auto names : kChapterNames) add(names, {.is_named = true});
    add(kStockWords, {Caption::Kind::kStock});
    add(kFalseNames, {});
    return made;
  }();
  const auto found = word.size() < 3 ? meanings.end() : meanings.find(spelling_key(word));
  return found == meanings.end() ? nullptr : &found->second;
}

int arabic_value(std::string_view word) {
  int value = 0;
  std::from_chars(word.data(), word.data() + word.size(), value);
  return value;
}

/// A month with a day or a year, and nothing else.
bool is_date(std::string_view line) {
  if (line.size() > 60 || !is_letter_or_digit(character_at(line, line.starts_with('[') ? 1 : 0)) ||
      std::none_of(line.begin(), line.end(), is_ascii_digit))
    return false;
  const std::string bare = bare_words(line);
  int months = 0;
  for (const std::string_view word : split(bare, ' ')) {
    if (is_one_of(word, kMonths)) {
      ++months;
    } else if (arabic_value(word) == 0 && !is_one_of(word, "de o e of the года")) {
      return false;
    }
  }
  return months == 1;
}

/// The first words of a line. Each character of Chinese or Japanese is one.
class Opening {
 public:
  explicit Opening(std::string_view text) : text_(text) {
    for (std::size_t at = 0; at < text.size() && size_ < words_.size();) {
      const std::size_t start = at;
      const char32_t first = next_character(text, at);
      if (!is_letter_or_digit(first)) continue;
      if (!is_wide(first)) at += letters_at(text, at).size();
      words_[size_++] = text.substr(start, at - start);
    }
  }

  std::size_t size() const { return size_; }
  std::string_view operator[](std::size_t i) const { return i < size_ ? words_[i] : ""; }
  std::size_t start_of(std::size_t i) const {
    return i < size_ ? offset_in(text_, words_[i]) : text_.size();
  }
  std::string_view from_to(std::size_t first, std::size_t end) const {
    return text_.substr(start_of(first), start_of(end) - start_of(first));
  }
  /// Whether more than a space stands between word `i` and the one before, as before a title.
  bool breaks_before(std::size_t i) const {
    if (i >= size_) return true;
    const std::string_view gap = from_to(i - 1, i).substr(words_[i - 1].size());
    return !gap.empty() && gap != " " && gap != "\n" && !is_among(gap[0], U",'!?") &&
           !gap.starts_with("’");
  }

 private:
  std::string_view text_;
  std::array<std::string_view, 8> words_;
  std::size_t size_ = 0;
};

constexpr int kLargestNamed = 99999;

struct Number {
  int value = 0;
  std::size_t end = 0;  ///< The word after it. It is 0 where there is no number.
  char script = 0;
};

/// The number at word `i`. It may be spelled out only where `may_end` allows it to end.
template <class MayEnd>
Number number_at(const Opening& words, std::size_t i, int largest, MayEnd may_end) {
  // After a dash, a number is what a character says.
  if (contains(words.from_to(0, i), "--") || contains(words.from_to(0, i), "—")) return {};

  if (const int value = arabic_value(words[i]); value > 0 && value <= largest)
    return {value, i + 1, '1'};
  if (const int value = roman_value(words[i]); value > 0 && words[i] != "DIX")
    return {value, i + 1, 'I'};
  for (std::size_t end = std::min(i + 5, words.size()); end > i; --end) {
    if (const int value = may_end(end) ? spelled_value(words.from_to(i, end)) : 0; value > 0)
      return {value, end, 'a'};
  }
  return {};
}

/// `Chapter IV`, `Book the First`, `CAPÍTULO FINAL`.
Caption read_named(const Opening& words, Caption caption) {
  const std::size_t i = ascii_lower(words[1]) == "the" ? 2 : 1;
  Number number = number_at(words, i, kLargestNamed, [](std::size_t) { return true; });
  if (number.end == 0 && words.size() == i + 1) {
    // Small capitals come out of a word processor in any case, and some chapters are lettered.
    std::string capitals(words[i]);
    for (char& letter : capitals) letter &= ~0x20;
    number.value = roman_value(capitals);
    if (number.value == 0 && words[i].size() == 1 && is_ascii_upper(words[i][0]))
      number.value = words[i][0] - '@';
    number.end = number.value > 0 ? i + 1 : 0;
  }
  if (number.end == 0 && is_one_of(bare_words(words[i]), "unico unica ultimo ultima final last"))
    number.end = i + 1;
  if (number.end == 0) return {};
  const bool runs_on =
      !words.breaks_before(number.end) && is_small_letter(character_at(words[number.end], 0));
  if (runs_on) return {};
  caption.kind = Caption::Kind::kNumbered;
  caption.number = number.value;
  caption.label = bare_words(words[0]);
  caption.label_words = number.end;
  caption.awaits_title = number.end == words.size();
  return caption;
}

/// `-VII-`, `IV. The Mail`, `FEDERALIST No. 7`, `ZEVENDE TOONEEL`. `dress` stands before the words.
Caption read_unnamed(const Opening& words, std::string_view dress, int largest) {
  const auto ends_label = [&](std::size_t end) { return words.breaks_before(end); };
  const auto precedes_word = [&](std::size_t end) {
    return end < words.size() &&
           (ends_label(end + 1) ||
            (names_a_division(words[end]) && is_capital(character_at(words[end + 1], 0))));
  };
  for (std::size_t i = 0; i < std::min<std::size_t>(words.size(), 4); ++i) {
    Number number = number_at(
        words, i, largest, [&](std::size_t end) { return ends_label(end) || precedes_word(end); });
    if (number.end == 0) continue;
    // In `2.3` the last part counts, and the depth is part of the look.
    std::string depth;
    for (;
         all_digits(words[number.end]) && words.from_to(number.end - 1, number.end).ends_with('.');
         depth += '.')
      number.value = arabic_value(words[number.end++]);
    const bool has_word_after =
        precedes_word(number.end) &&
        (is_one_of(ascii_lower(words[number.end]), kNamesAfterFigures) ||
         (!ends_label(number.end) &&
          (number.script == 'a' || (number.script == '1' && !all_digits(words[i])))));
    const std::size_t end = number.end + (has_word_after ? 1 : 0);
    const bool opens_title = i == 0 && (number.script != 'a' || has_word_after) &&
                             is_capital(character_at(words[end], 0));
    if ((!ends_label(end) && !opens_title)) continue;

    const Caption* known = has_word_after ? meaning_of(words[number.end]) : nullptr;
    Caption caption = known != nullptr && known->is_named && i == 0 ? *known : Caption();
    caption.label =
        bare_words(std::string(i > 0 ? words[0] : "").append(words.from_to(number.end, end)));
    caption.label_words = end;
    if (!caption.is_named) caption.look = caption.label;
    if (caption.look.empty()) {
      caption.is_numeral = number.script != 'a';
      caption.look =
          std::string(dress) + number.script + depth + (end < words.size() ? " title" : "");
    } else if (is_among(character_at(dress, 0), U"[(")) {
      return {};
    }
    caption.kind = Caption::Kind::kNumbered;
    caption.number = number.value;
    caption.is_spelled = number.script == 'a';
    caption.awaits_title = end == words.size();
    return caption;
  }
  return {};
}

}  // namespace

Caption read_caption(std::string_view text, int largest) {
  if (is_date(text)) return {Caption::Kind::kDate};
  const Opening words(text);
  const std::string_view dress = trim(text.substr(0, words.start_of(0)));
  if (words.size() == 0 || is_among(character_at(dress, 0), U"\"'“‘«„")) return {};
  const auto is_year = [&](std::size_t i) {
    return words[i].size() == 4 && all_digits(words[i]) && arabic_value(words[i]) > largest;
  };
  if (words.size() <= 2 && dress.empty() && is_year(0) && is_year(words.size() - 1))
    return {arabic_value(words[0]) < 2200 ? Caption::Kind::kYear : Caption::Kind::kNone};
  const Caption* known = meaning_of(words[0]);
  if (known != nullptr && known->is_named) return read_named(words, *known);
  if (known != nullptr && known->kind == Caption::Kind::kNone) return {};
  const Caption numbered = read_unnamed(words, dress, largest);
  return known != nullptr && !numbered.is_numbered() ? *known : numbered;
}

std::size_t start_of_name(std::string_view title, const Caption& caption) {
  return Opening(title).start_of(caption.label_words);
}

bool is_stage_label(std::string_view label) {
  const Caption* known = meaning_of(label);
  return known != nullptr && known->on_stage;
}

bool names_a_division(std::string_view word) {
  const Caption* known = meaning_of(word);
  return known != nullptr && known->is_named;
}

bool names_a_verse(std::string_view word) {
  return is_one_of(word,
                   "v vv vs verse verses line lines l ll versiculo verso linha verset vers versus "
                   "stanza strophe "
                   "estrofe estrofa estancia oitava ottava стих строфа aya ayah");
}

bool may_mean_label(std::string_view word, std::string_view label) {
  if (word.size() < 2) return false;
  if (label.starts_with(word)) return true;
  const auto has_both = [&](std::string_view names) {
    if (!label.empty() && !is_one_of(label, names)) return false;
    for (auto at = names.find(word); at < names.size(); at = names.find(word, at + 1)) {
      if (at == 0 || names[at - 1] == ' ') return true;
    }
    return false;
  };
  return std::ranges::any_of(kPartNames, has_both) || std::ranges::any_of(kStageNames, has_both) ||
         std::ranges::any_of(kChapterNames, has_both);
}

bool heads_a_cast(std::string_view line) {
  const std::string words = bare_words(line);
  if (is_one_of(words, "personagens personajes personnages personaggi personen") ||
      words.starts_with("dramatis person"))
    return true;
  return std::ranges::any_of(
      split("cast|characters|the characters|list of characters|cast of characters|persons|the "
            "persons|"
            "persons of the play|persons represented|personas|interlocutores|figuras|pessoas|лица|"
            "деиствующие лица|деиствующие|osoby|personer|henkilot|登場人物",
            '|'),
      [&](std::string_view heading) { return words == heading; });
}

bool marks_the_end(std::string_view line) {
  line.remove_suffix(line.ends_with('.') ? 1 : 0);
  if (line.size() > 10) return false;
  return is_one_of(line, "FIM FIN FINE FINIS ENDE КОНЕЦ") || line == "THE END";
}

}  // namespace verbete
