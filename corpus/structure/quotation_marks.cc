#include "corpus/base/ascii.h"
#include "corpus/base/letters.h"
#include "corpus/base/utf8.h"
#include "corpus/structure/speech.h"

namespace verbete {
namespace {

constexpr std::size_t kNoMark = std::string_view::npos;

/// Empty if `code` opens nothing.
std::u32string_view closers_of(char32_t code) {
  constexpr std::u32string_view kOpenersAndClosers[] = {
      U"\"\"”", U"“”\"", U"””",  U"„“”\"", U"«»",  U"»«»", U"‹›",
      U"「」",  U"『』", U"‚‘’", U"''’",   U"`'’", U"‘'’"};
  for (const std::u32string_view marks : kOpenersAndClosers) {
    if (marks[0] == code) return marks.substr(1);
  }
  return {};
}

bool is_single(char32_t code) { return is_among(code, U"'`‘‚"); }

/// The next byte from `at` on that may begin a quotation mark.
std::size_t next_mark(std::string_view text, std::size_t at) {
  while (at < text.size() && text[at] != '"' && text[at] != '\'' && text[at] != '`' &&
         text[at] != '\xC2' && text[at] != '\xE2' && text[at] != '\xE3')
    ++at;
  return at;
}

bool stands_to_open(std::string_view text, std::size_t at, std::size_t after) {
  const char32_t before = character_before(text, at);
  const char32_t next = character_at(text, after);
  return (is_white_space(before) || is_among(before, U"([-—–:_")) && !is_white_space(next) &&
         !is_among(next, U",;:!?)");
}

/// As in 'tis, 'em and the '90s.
bool elides(std::string_view text, std::size_t after) {
  const std::string_view word = letters_at(text, after);
  return (!word.empty() && is_ascii_digit(word[0])) ||
         is_one_of(ascii_lower(word), "tis twas twill twould twere em un ere ud im er n s t");
}

/// After a letter, a single mark may be an apostrophe: it closes only if no surer one comes.
std::size_t end_of_single(std::string_view text, std::size_t from, std::u32string_view closers) {
  std::size_t doubtful = kNoMark;
  for (std::size_t at = next_mark(text, from); at < text.size(); at = next_mark(text, from)) {
    from = at;
    const char32_t code = next_character(text, from);
    const char32_t before = character_before(text, at);
    const bool before_word = is_letter_or_digit(character_at(text, from));
    if (doubtful != kNoMark && is_single(code) && before_word && stands_to_open(text, at, from) &&
        !elides(text, from))
      break;
    if (!is_among(code, closers) || before_word ||
        (is_white_space(before) && skip_spaces(text, from) < text.size()))
      continue;
    if (!is_letter_or_digit(before)) return from;
    if (doubtful == kNoMark) doubtful = from;
  }
  return doubtful;
}

std::size_t end_of_double(std::string_view text, std::size_t from, char32_t opener) {
  int depth = 1;
  for (std::size_t at = next_mark(text, from); at < text.size(); at = next_mark(text, from)) {
    from = at;
    const char32_t code = next_character(text, from);
    if (is_among(code, closers_of(opener)) && --depth == 0) return from;
    // At the start of a line it only says that the quotation goes on.
    if (code == opener && is_among(code, U"«「") && character_before(text, at) != '\n') ++depth;
  }
  return kNoMark;
}

}  // namespace

void mark_quoted(std::string_view paragraph, ByteOffset origin, std::vector<Mark>& marks) {
  const std::size_t first = skip_spaces(paragraph, 0);
  std::size_t after = 0;
  bool singles_close = true;  // Spares searching again for what is not there.
  for (std::size_t at = next_mark(paragraph, 0); at < paragraph.size();
       at = next_mark(paragraph, after)) {
    after = at;
    const char32_t code = next_character(paragraph, after);
    if (closers_of(code).empty()) continue;
    std::size_t end = kNoMark;
    if (is_single(code)) {
      if (!stands_to_open(paragraph, at, after) || (at != first && elides(paragraph, after)))
        continue;
      if (singles_close) end = end_of_single(paragraph, after, closers_of(code));
      singles_close = end != kNoMark;
      const bool opens_speech =
          !elides(paragraph, after) &&
          (at == first || code != '\'' || !is_small_letter(character_at(paragraph, after)));
      if (end == kNoMark && !opens_speech) continue;
    } else {
      if (is_among(code, U"\"”»") && at != first && !stands_to_open(paragraph, at, after)) continue;
      end = end_of_double(paragraph, after, code);
    }
    after = std::min(end, paragraph.size());
    marks.push_back({static_cast<ByteOffset>(origin + at),
                     static_cast<ByteOffset>(origin + after),
                     {Role::kDialogue}});
  }
}

}  // namespace verbete
