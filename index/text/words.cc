#include "index/text/words.h"

#include "corpus/base/ascii.h"
#include "corpus/base/utf8.h"
#include "index/text/characters.h"

namespace verbete {
namespace {

CharacterKind next_kind(std::string_view text, std::size_t& at) {
  if (!is_ascii(text[at])) return character(next_character(text, at)).kind;
  const char c = text[at++];
  return is_ascii_letter(c) || is_ascii_digit(c) ? CharacterKind::kLetter : CharacterKind::kOther;
}

}  // namespace

std::string_view next_word(std::string_view text, std::size_t& at) {
  while (at < text.size()) {
    const std::size_t start = at;
    const CharacterKind first = next_kind(text, at);
    if (!starts_word(first)) continue;
    // Invisible characters belong to the word only if more of it follows them.
    for (std::size_t next = at; next < text.size();) {
      const CharacterKind kind = next_kind(text, next);
      if (kind == CharacterKind::kMark ||
          (kind == CharacterKind::kLetter && first == CharacterKind::kLetter)) {
        at = next;
      } else if (kind != CharacterKind::kInvisible) {
        break;
      }
    }
    return text.substr(start, at - start);
  }
  return text.substr(text.size());
}

std::vector<std::string_view> split_words(std::string_view text) {
  std::vector<std::string_view> words;
  std::size_t at = 0;
  for (auto word = next_word(text, at); !word.empty(); word = next_word(text, at)) {
    words.push_back(word);
  }
  return words;
}

std::size_t word_boundary_after(std::string_view text, std::size_t at) {
  at = character_start(text, at);
  next_word(text, at);  // Perhaps only the end of one.
  return offset_in(text, next_word(text, at));
}

}  // namespace verbete
