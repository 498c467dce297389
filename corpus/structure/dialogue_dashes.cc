#include <utility>

#include "corpus/base/ascii.h"
#include "corpus/base/letters.h"
#include "corpus/base/utf8.h"
#include "corpus/structure/sentences.h"
#include "corpus/structure/speech.h"

namespace verbete {
namespace {

constexpr std::string_view kSpeechVerbs =
    "disse dizia diz diziam disseram respondeu respondi respondia responde responderam perguntou "
    "perguntei perguntava pergunta exclamou exclamei exclamava bradou bradei bradava gritou "
    "gritei gritava murmurou murmurei murmurava replicou repliquei retorquiu retorqui redarguiu "
    "redargüiu retrucou acudiu acudi atalhou atalhei interrompeu interrompi continuou continuei "
    "continuava prosseguiu concluiu concluí concluía acrescentou acrescentei acrescentava "
    "observou observei ponderou ponderei repetiu repeti repetia insistiu insisti tornou tornei "
    "suspirou suspirei suspirava balbuciou sussurrou segredou explicou expliquei emendou emendei "
    "pensou pensava refletiu interrogou inquiriu indagou objetou confirmou concordou assentiu "
    "aventurou volveu interveio declarou afirmou ordenou suplicou implorou resmungou gemeu "
    "soluçou clamou rugiu notou advertiu começou dijo dije decía respondió preguntó exclamó "
    "contestó replicó añadió repuso gritó murmuró dit dis disait répondit demanda reprit ajouta "
    "répliqua murmura cria fit écria rispose chiese domandò esclamò soggiunse said says asked "
    "answered replied cried";

/// A dash farther than this from the narrator's first stop is inside the speech.
constexpr std::size_t kLongestNarration = 300;

/// The size of the dash at `at`, or 0. A hyphen is one only if it stands apart.
std::size_t dash_at(std::string_view text, std::size_t at) {
  if (text[at] == '\xE2') return is_among(character_at(text, at), U"—–―") ? 3 : 0;
  if (text[at] != '-') return 0;
  if (text.substr(at).starts_with("--"))
    return std::min(text.find_first_not_of('-', at), text.size()) - at;
  return is_white_space(character_before(text, at)) && is_white_space(character_at(text, at + 1))
             ? 1
             : 0;
}

std::string_view word_after(std::string_view text, std::size_t at) {
  at = skip_spaces(text, at);
  const std::string_view word = letters_at(text, at);
  const bool is_elided = word == "s" && is_among(character_at(text, at + 1), U"'’");  // s'écria
  return is_elided ? letters_at(text, at + (text[at + 1] == '\'' ? 2 : 4)) : word;
}

/// A past tense by its ending, where the punctuation already suggests the narrator.
bool looks_like_narrating(std::string_view word) {
  if (!is_small_letter(character_at(word, 0))) return false;
  const bool is_past = word.size() > (word.ends_with("iu") ? 3 : 4) &&
                       (word.ends_with("ou") || word.ends_with("eu") || word.ends_with("iu") ||
                        word.ends_with("ó")) &&
                       word != "estou";
  return is_past || character_at(word, 0) >= 0x370 || is_one_of(word, kSpeechVerbs);
}

char32_t mark_before(std::string_view text, std::size_t at) {
  while (at > 0 && is_white_space(character_before(text, at))) at = character_start(text, at - 1);
  return character_before(text, at);
}

/// Whether `verb` tells of a speech inside the speaker's own, as `disse que` and `disse-me que` do.
bool reports_speech(std::string_view text, std::string_view verb) {
  std::size_t end = offset_in(text, verb) + verb.size();
  if (character_at(text, end) == '-') end += 1 + letters_at(text, end + 1).size();
  return is_one_of(word_after(text, end), "que se");
}

std::size_t next_dash(std::string_view text, std::size_t at) {
  while (at < text.size() && dash_at(text, at) == 0) ++at;
  return at;
}

/// Whether the words after a dash are the narrator's though they begin with their subject: they
/// soon have a verb in the past, or they are whole sentences between a speech's only two parts.
bool narrates_subject_first(std::string_view text, std::size_t dash) {
  const char32_t before = mark_before(text, dash);
  std::size_t at = dash + dash_at(text, dash);
  const bool may_act = is_among(before, U".!?…") ||
                       is_capital(character_at(word_after(text, at), 0)) ||
                       is_one_of(word_after(text, at), "ele ela él ella");
  for (int n = 0;
       n < 4 && !is_one_of(word_after(text, at), "eu Eu") && !word_after(text, at).empty(); ++n) {
    const std::string_view word = word_after(text, at);
    at = offset_in(text, word) + word.size();
    if (is_one_of(word, kSpeechVerbs) || (may_act && looks_like_narrating(word)))
      return !reports_speech(text, word);
  }
  const std::size_t close = next_dash(text, at);
  return before == '.' && close < text.size() && mark_before(text, close) == '.' &&
         next_dash(text, close + 3) >= text.size() &&
         next_dash(text, skip_spaces(text, 0) + 3) == dash;
}

struct Interruption {
  std::size_t start;
  bool has_dash;
};

/// Where the narrator next breaks into the speech that runs from `at`.
Interruption find_narrator(std::string_view text, std::size_t at) {
  bool in_aside = false;  // The speaker's own, whose closing dash any word may follow.
  for (; at < text.size(); ++at) {
    if (const std::size_t dash = dash_at(text, at); dash > 0) {
      const std::string_view word = word_after(text, at + dash);
      const char32_t before = mark_before(text, at);
      const bool after_stop =
          is_among(before, U"!?…") || (before == '.' && text.find("..", at < 4 ? 0 : at - 4) >= at);
      const bool closes_aside = std::exchange(in_aside, !in_aside && !after_stop) && !after_stop &&
                                !is_one_of(word, kSpeechVerbs);
      if (!closes_aside &&
          (looks_like_narrating(word) || (after_stop && is_small_letter(character_at(word, 0))) ||
           narrates_subject_first(text, at)))
        return {at, true};
      at += dash - 1;
    } else if (contains(",;!?.\xA6", text.substr(at, 1)) && at + 1 < text.size() &&
               is_ascii_space(text[at + 1])) {
      const std::string_view word = word_after(text, at + 1);
      const bool after_cry = text[at] == '!' || text[at] == '?';
      if (is_small_letter(character_at(word, 0)) &&
          (after_cry ? looks_like_narrating(word) : is_one_of(word, kSpeechVerbs)) &&
          !reports_speech(text, word))
        return {at + 1, false};
    }
  }
  return {text.size(), false};
}

/// What follows a comma is still the narrator's if it says how the words were said.
bool describes_manner(std::string_view word) {
  return word.ends_with("ndo") || word.ends_with("mente") || word.ends_with("ant") ||
         word.ends_with("ing") || word.ends_with("ado") || word.ends_with("ada") ||
         is_one_of(word, "com sem depois após ao em entre como enquanto con en avec with");
}

/// Where the speech goes on after the narrator's words that run from `from`.
std::size_t find_speaker(std::string_view text, Interruption from) {
  std::size_t comma = 0;
  std::size_t stop = 0;
  for (std::size_t at = from.start + (from.has_dash ? dash_at(text, from.start) : 0);
       at < text.size(); ++at) {
    if (const std::size_t dash = dash_at(text, at); dash > 0) {
      const bool opens = is_among(mark_before(text, at), U".:") &&
                         !is_small_letter(character_at(word_after(text, at + dash), 0));
      if (from.has_dash || stop == 0 || (opens && at - stop < kLongestNarration)) return at;
      break;
    }
    if (stop != 0 || from.has_dash) continue;
    if (text[at] == ',' && comma == 0 && !describes_manner(word_after(text, at + 1)))
      comma = at + 1;
    if (text[at] == ';' || text[at] == ':' || (is_ascii(text[at]) && ends_sentence_at(text, at)))
      stop = at + 1;
  }
  // A speech that broke off at a comma is likely to go on after the next.
  if (comma != 0 && text[from.start - 1] == ',') return comma;
  return stop != 0 ? stop : text.size();
}

/// A dash opens a speech at the start of a paragraph, or after a colon.
std::size_t find_opening(std::string_view text) {
  const std::size_t first = skip_spaces(text, 0);
  if (first < text.size() && dash_at(text, first) > 0 && dash_at(text, first) < 4) return first;
  for (std::size_t colon = text.find(':'); colon != std::string_view::npos;
       colon = text.find(':', colon + 1)) {
    const std::size_t at = skip_spaces(text, colon + 1);
    if (at > colon + 1 && at < text.size() && dash_at(text, at) > 0 &&
        is_capital(character_at(word_after(text, at + dash_at(text, at)), 0)))
      return at;
  }
  return text.size();
}

}  // namespace

void mark_dashed(std::string_view paragraph, ByteOffset origin, std::vector<Mark>& marks) {
  for (std::size_t at = find_opening(paragraph); skip_spaces(paragraph, at) < paragraph.size();) {
    const Interruption narrator = find_narrator(paragraph, at + dash_at(paragraph, at));
    marks.push_back({static_cast<ByteOffset>(origin + at),
                     static_cast<ByteOffset>(origin + narrator.start),
                     {Role::kDialogue}});
    at = narrator.start < paragraph.size() ? find_speaker(paragraph, narrator) : narrator.start;
  }
}

}  // namespace verbete
