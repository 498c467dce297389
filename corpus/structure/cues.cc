#include "corpus/structure/cues.h"

#include <optional>

#include "corpus/base/ascii.h"
#include "corpus/base/letters.h"
#include "corpus/base/numerals.h"
#include "corpus/base/utf8.h"
#include "corpus/structure/captions.h"
#include "corpus/structure/marks.h"
#include "corpus/structure/sentences.h"

namespace verbete {
namespace {

constexpr int kMostNameWords = 5;
constexpr std::size_t kLongestDirection = 400;
constexpr std::size_t kLongestBareDirection = 20;

bool is_particle(std::string_view word) {
  return word.size() <= 3 && is_one_of(word, "de da do del of the von");
}

/// Past spaces, and a line end if the name is wrapped.
std::size_t next_name_word(std::string_view text, std::size_t at, bool may_wrap) {
  const std::size_t next = skip_spaces(text, at);
  return may_wrap || !contains(text.substr(at, next - at), "\n") ? next : at;
}

/// Where the words with capitals that begin at `at` end.
std::size_t end_of_name(std::string_view text, std::size_t at, bool may_wrap) {
  std::size_t end = at;
  bool capitals = true;
  for (int words = 0; words < kMostNameWords; ++words) {
    const std::string_view word = letters_at(text, at);
    const char32_t first = character_at(word, 0);
    const bool is_ordinal = words == 0 && word.size() < 4 && first >= '1' && first <= '9';
    const bool is_link = words > 0 && !capitals && is_particle(word);
    if (!is_capital(first) && !is_link && !is_ordinal) break;
    // A letter by itself is more often the first word of the speech.
    const std::size_t after = skip_spaces(text, at + word.size());
    const bool is_loose_letter = words > 0 && count_characters(word) == 1 && after < text.size() &&
                                 !is_among(character_at(text, after), U".:—–(");
    if (!is_link && !is_ordinal && !is_loose_letter) {
      if (words > 0 && capitals && !is_in_capitals(word) && character_before(text, end) != '.')
        break;
      capitals = capitals && is_in_capitals(word);
      end = at + word.size();
    }
    at += word.size();
    const char32_t next = character_at(text, at);
    if (next == '.' && (is_ordinal || is_abbreviation(word))) {
      end = ++at;
    } else if (is_among(next, U"-'") && is_letter_or_digit(character_at(text, at + 1))) {
      ++at;
    }
    at = next_name_word(text, at, may_wrap && capitals);
  }
  return end;
}

/// Where the direction ends that follows a name with no brackets, as in `ANA, sorrindo. -- Sim`.
/// That is at a dash or a colon, or else at the first stop. It is 0 if nothing ends it.
std::size_t end_of_direction(std::string_view text, std::size_t at, bool in_capitals) {
  const std::string_view rest = text.substr(at, kLongestDirection / 2);
  const std::size_t dash =
      std::min({rest.find("--"), rest.find("—"), rest.find("–"), rest.find(" - "), rest.find(':')});
  std::size_t stop = rest.find('.');
  while (stop < rest.size() && is_abbreviation(letters_before(text, at + stop)))
    stop = rest.find('.', stop + 1);
  const bool has_dash =
      dash < rest.size() && (dash < stop || trim(rest.substr(0, dash)).ends_with('.'));
  const std::size_t end = has_dash ? dash : stop < rest.size() ? stop + 1 : 0;
  // With less to set it off, it must be short and lead to a speech, or it may be a sentence.
  const bool is_sure = text[at] == ',' && (has_dash || in_capitals);
  const bool is_likely = end <= kLongestBareDirection && !trim(text.substr(at + end)).empty() &&
                         (has_dash || in_capitals || text[at] == ',');
  return end > 0 && (is_sure || is_likely) ? at + end : 0;
}

/// A name that a direction follows with no brackets, or that its speech follows with no sign.
std::optional<Cue> read_loose_cue(std::string_view text, std::string_view name) {
  const std::size_t end = offset_in(text, name) + name.size();
  const char32_t next =
      character_at(text, skip_spaces(text, end + (character_at(text, end) == ',')));
  const bool in_capitals = is_in_capitals(name);
  const bool speaks = in_capitals && character_at(text, end) != ',' &&
                      (is_capital(next) || is_among(next, U"¡¿«“\""));
  const std::size_t words = speaks                  ? end
                            : is_small_letter(next) ? end_of_direction(text, end, in_capitals)
                                                    : 0;
  if (words == 0) return std::nullopt;
  return Cue{.name = name,
             .name_end = static_cast<ByteOffset>(end),
             .direction_end = static_cast<ByteOffset>(words),
             .in_capitals = in_capitals,
             .alone = trim(text.substr(words)).empty()};
}

std::optional<Cue> read_cue(std::string_view text, bool hard_wrapped) {
  std::size_t start = skip_spaces(text, 0);
  start += character_at(text, start) == '_';
  // Most paragraphs are done with here: they begin with no capital, or go on in small letters.
  const std::size_t after_word = start + letters_at(text, start).size();
  const bool goes_on =
      character_at(text, after_word) == ' ' && is_small_letter(character_at(text, after_word + 1));
  if (after_word == start || (goes_on && !is_particle(letters_at(text, after_word + 1)) &&
                              !is_capital(character_at(text, after_character(text, start)))))
    return std::nullopt;
  const std::size_t end = end_of_name(text, start, hard_wrapped);
  if (end == start) return std::nullopt;

  std::size_t at = end + (character_at(text, end) == '_');
  const std::size_t next = skip_spaces(text, at);
  bool alone = next == text.size() || contains(text.substr(at, next - at), "\n");
  at = next;
  if (is_among(character_at(text, at), U"([")) {
    const std::size_t close = text.substr(at, kLongestDirection).find_first_of(")]");
    if (close == std::string_view::npos) return std::nullopt;
    const std::size_t after = at + close + 1;
    at = skip_spaces(text, after);
    alone = alone || at == text.size() || contains(text.substr(after, at - after), "\n");
  }
  const char32_t mark = character_at(text, at);
  const bool is_marked = is_among(mark, U"—–―:-") ||
                         (mark == '.' && character_at(text, at + 1) != '.') ||
                         (text[end - 1] == '.' && !alone && is_capital(mark));
  const std::string_view name = text.substr(start, end - start);
  const bool in_capitals = is_in_capitals(name);
  if (!is_marked && !(alone && (in_capitals || at == text.size() || text[end] == '\n')))
    return read_loose_cue(text, name);
  if (marks_the_end(name) || (!is_marked && count_characters(name) == 1 && next < text.size()))
    return std::nullopt;
  if (is_marked) alone = mark != '-' && mark < 0x80 && trim(text.substr(at + 1)).empty();
  return Cue{.name = name,
             .name_end = static_cast<ByteOffset>(end),
             .direction_end = static_cast<ByteOffset>(end),
             .in_capitals = in_capitals,
             .alone = alone,
             .is_plain = true};
}

bool is_a_number(std::string_view name) {
  return roman_value(name) > 0 ||
         (names_a_division(letters_at(name, 0)) && read_caption(name).is_numbered());
}

}  // namespace

std::vector<Cue> find_cues(const Document& document) {
  std::vector<Cue> cues;
  std::unordered_map<std::uint64_t, int> times;
  const auto look_of = [](const Cue& cue) { return cue.key + (cue.in_capitals ? 1 : 0); };
  for (std::size_t i = 0; i < document.paragraphs.size(); ++i) {
    std::optional<Cue> cue = read_cue(document.paragraph(i), document.hard_wrapped);
    if (!cue || is_a_number(cue->name)) continue;
    const Mark* mark = mark_at(document, document.paragraphs[i]);
    if (mark != nullptr && mark->voice.role == Role::kContents) continue;
    cue->paragraph = i;
    cue->name_end += document.paragraphs[i];
    cue->direction_end += document.paragraphs[i];
    cue->key = spelling_key(cue->name);
    times[look_of(cues.emplace_back(*cue))] += cue->is_plain ? 1 : 0;
  }
  for (Cue& cue : cues) cue.times = times[look_of(cue)];
  std::erase_if(cues, [](const Cue& cue) { return !cue.is_plain && cue.times < 2; });
  return cues;
}

}  // namespace verbete
