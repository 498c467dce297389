#include "corpus/structure/captions.h"

#include <algorithm>
#include <array>
#include <bitset>
#include <charconv>
#include <string>
#include <unordered_map>

#include "corpus/base/ascii.h"
#include "corpus/base/letters.h"
#include "corpus/base/utf8.h"

namespace verbete {
namespace {

// The words of these lists are as bare_words() gives them.
constexpr std::array<std::pair<Caption::Kind, std::string_view>, 6> kDivisionNames{{
    {Caption::Kind::kVolume, "tomo tome volume том"},
    {Caption::Kind::kBook, "livro book livre libro buch книга"},
    {Caption::Kind::kPart, "parte part partie teil часть"},
    {Caption::Kind::kAct, "canto ato acto act acte atto akt aufzug jornada деиствие"},
    {Caption::Kind::kChapter,
     "capitulo cap chapter chapitre capitolo kapitel глава carta letter stave"},
    {Caption::Kind::kScene, "cena scena scene escena szene auftritt quadro явление сцена"},
}};
constexpr std::string_view kStockNames =
    "prefacio preface prologo prologue epilogo epilogue introducao introduccao introduction "
    "introduccion "
    "advertencia posfacio foreword afterword apendice appendix conclusao conclusion vorwort";
/// From 1.
constexpr auto kNumberWords = std::to_array<std::string_view>(
    {"primeiro primeira um one first premier premiere primero primer primera primo prima erster "
     "erstes erste unico unica первая первое",
     "segundo segunda dois two second deuxieme secondo seconda zweiter zweites zweite вторая "
     "второе",
     "terceiro terceira tres three third troisieme tercero tercera terzo terza dritter drittes "
     "dritte третья третье",
     "quarto quarta quatro four fourth quatrieme cuarto cuarta vierter viertes vierte четвертая "
     "четвертое",
     "quinto quinta cinco five fifth cinquieme funfter funftes funfte пятая пятое",
     "sexto sexta seis six sixth",
     "setimo setima septimo sete seven seventh",
     "oitavo oitava octavo oito eight eighth",
     "nono nona noveno nove nine ninth",
     "decimo decima dez ten tenth",
     "eleven",
     "twelve",
     "thirteen",
     "fourteen",
     "fifteen",
     "sixteen",
     "seventeen",
     "eighteen",
     "nineteen",
     "twenty",
     "thirty forty fifty ultimo ultima final last"});
constexpr std::string_view kMonths =
    "janeiro fevereiro marco abril maio junho julho agosto setembro outubro novembro dezembro "
    "january february march april may june july august september october november december "
    "enero febrero marzo mayo junio julio septiembre octubre noviembre diciembre "
    "janvier fevrier mars avril mai juin juillet aout septembre octobre novembre decembre "
    "januar februar marz juni juli oktober dezember gennaio febbraio aprile maggio giugno luglio "
    "settembre ottobre dicembre "
    "января февраля марта апреля мая июня июля августа сентября октября ноября декабря";

struct TakenWord {
  std::string_view written;
  std::string bare;
};

TakenWord take_word(std::string_view& text) {
  text = trim(text);
  const std::string_view written = letters_at(text, 0);
  text.remove_prefix(written.size());
  return {written, bare_words(written)};
}

int arabic_value(std::string_view word) {
  int value = 0;
  std::from_chars(word.data(), word.data() + word.size(), value);
  return value;
}

int spelled_value(std::string_view bare) {
  static const auto values = [] {
    std::unordered_map<std::string_view, int> made;
    for (std::size_t i = 0; i < kNumberWords.size(); ++i) {
      for (const std::string_view word : split(kNumberWords[i], ' ')) made.emplace(word, i + 1);
    }
    return made;
  }();
  const auto found = values.find(bare);
  return found == values.end() ? 0 : found->second;
}

/// A month with a day or a year, and nothing else.
bool is_date(std::string_view line) {
  if (line.size() > 40 || !is_letter_or_digit(character_at(line, line.starts_with('[') ? 1 : 0)) ||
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

Caption read_single_word(const TakenWord& word, bool before_colon) {
  using enum Caption::Kind;
  if (is_one_of(word.bare, kStockNames) && is_capital(character_at(word.written, 0)))
    return {kStock};
  if (before_colon) return {};
  if (const int value = roman_value(word.written); value > 0) return {kRoman, value, true};
  if (!all_digits(word.written) || word.written.size() > 4) return {};
  const int value = arabic_value(word.written);
  return word.written.size() < 4 ? Caption{kArabic, value, true}
         : value < 2200          ? Caption{kYear}
                                 : Caption{};
}

std::uint16_t opening_hash(std::string_view word) { return opening_of(word, 16); }

}  // namespace

Caption read_caption(std::string_view line) {
  if (is_date(line)) return {Caption::Kind::kDate};
  std::string_view rest = line;
  const TakenWord first = take_word(rest);
  if (rest.empty() || rest == "." || rest == ":") return read_single_word(first, rest == ":");
  if (line.starts_with('N') && is_one_of(first.bare, "n no")) {  // The number of an issue.
    const std::size_t digits = std::min(rest.find_first_of("123456789"), rest.size());
    if (digits < 6 && all_digits(rest.substr(digits)) && rest[0] != ' ')
      return {Caption::Kind::kChapter, arabic_value(rest.substr(digits)), true};
  }
  if (first.bare == "cap" && rest.starts_with('.')) rest.remove_prefix(1);
  TakenWord second = take_word(rest);
  if (second.bare == "the") second = take_word(rest);

  const bool number_first = spelled_value(first.bare) > 0;  // PRIMEIRA PARTE
  const std::string& name = number_first ? second.bare : first.bare;
  const auto* named =
      std::find_if(kDivisionNames.begin(), kDivisionNames.end(),
                   [&](const auto& names) { return is_one_of(name, names.second); });
  if (named == kDivisionNames.end()) return {};
  const int spelled = spelled_value(number_first ? first.bare : second.bare);
  int number = std::max({spelled, roman_value(second.written), arabic_value(second.written)});
  // Small capitals come out of a word processor in any case, and some chapters are lettered.
  if (rest.empty() && number == 0 && named->first == Caption::Kind::kChapter &&
      first.bare != "carta" && first.bare != "letter") {
    std::string capitals = second.bare;
    for (char& letter : capitals) letter = static_cast<char>(letter - ('a' - 'A'));
    number = roman_value(capitals);
    if (number == 0 && capitals.size() == 1 && is_ascii_upper(capitals[0]))
      number = capitals[0] - 'A' + 1;
  } else if (!is_capital(character_at(line, 0))) {
    return {};
  }
  if (number == 0) return {};

  Caption caption{named->first, spelled > 20 ? 0 : number};
  caption.on_stage = caption.kind == Caption::Kind::kScene ||
                     (caption.kind == Caption::Kind::kAct && name != "canto");
  rest = trim(rest);
  if (spelled > 0 && !is_in_capitals(first.written) && rest.ends_with('.') &&
      !(caption.on_stage && rest == "."))
    return {};
  if (rest.empty() || rest == "." || rest == ":") {
    caption.awaits_title = !caption.on_stage;  // There a list of speakers follows.
    return caption;
  }
  const char32_t next = character_at(rest, 0);
  const bool runs_on = is_small_letter(next) || is_among(next, U",!?");
  const bool needs_mark = spelled > 0 && !is_in_capitals(line) && is_letter_or_digit(next);
  return runs_on || needs_mark ? Caption{} : caption;
}

bool may_begin_with_caption(std::string_view paragraph) {
  using Openings = std::bitset<65536>;
  static const auto openings = [] {
    std::array<Openings, 2> known;  // Of names, and of numbers.
    const auto add = [](std::string_view words, Openings& to) {
      for (const std::string_view word : split(words, ' ')) to.set(opening_hash(word));
    };
    for (const auto& names : kDivisionNames) add(names.second, known[0]);
    for (const std::string_view words : {kStockNames, kMonths}) add(words, known[0]);
    for (const std::string_view words : kNumberWords) add(words, known[1]);
    return known;
  }();
  paragraph.remove_prefix(skip_spaces(paragraph, 0));
  const char32_t first = character_at(paragraph, 0);
  if (first == '[' || (first >= '0' && first <= '9')) return true;
  if (!is_capital(first) && (first != 'c' || paragraph.size() >= 20)) return false;
  const std::string_view word = letters_at(paragraph, 0);
  const auto next_word = [&] {
    return letters_at(
        paragraph,
        skip_spaces(paragraph,
                    word.size() + (character_at(paragraph, word.size()) == '.' ? 1 : 0)));
  };
  // `D. Maria` and `I said` begin many a paragraph.
  if (roman_value(word) > 0)
    return word.size() > 1 || next_word().empty() || is_in_capitals(next_word()) ||
           contains(paragraph.substr(0, 3), "\n");
  const std::uint16_t opening = opening_hash(word);
  if (openings[0][opening]) return true;
  if (first == 'N' && word.size() <= 3 && character_at(paragraph, word.size()) == '.') return true;
  return openings[1][opening] && openings[0][opening_hash(next_word())];
}

int roman_value(std::string_view word) {
  int value = 0;
  for (; word.starts_with('M') && value < 5000; value += 1000) word.remove_prefix(1);
  int unit = 100;
  for (const std::string_view digits : {"CDM", "XLC", "IVX"}) {
    if (word.size() > 1 && word[0] == digits[0] && (word[1] == digits[1] || word[1] == digits[2])) {
      value += unit * (word[1] == digits[1] ? 4 : 9);
      word.remove_prefix(2);
    } else {
      if (word.starts_with(digits[1])) value += 5 * unit, word.remove_prefix(1);
      for (int i = 0; i < 4 && word.starts_with(digits[0]); ++i, value += unit)
        word.remove_prefix(1);
    }
    unit /= 10;
  }
  return word.empty() ? value : 0;
}

bool names_a_division(std::string_view word) {
  return std::ranges::any_of(kDivisionNames,
                             [&](const auto& names) { return is_one_of(word, names.second); });
}

bool marks_the_end(std::string_view line) {
  line = trim(line);
  line.remove_suffix(line.ends_with('.') ? 1 : 0);
  return is_one_of(line, "FIM FIN FINE FINIS ENDE КОНЕЦ") || line == "THE END";
}

}  // namespace verbete
