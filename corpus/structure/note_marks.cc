#include "corpus/structure/note_marks.h"

#include <algorithm>

#include "corpus/base/ascii.h"
#include "corpus/base/letters.h"
#include "corpus/base/utf8.h"
#include "corpus/decode/encoding.h"

namespace verbete {

bool is_note_number(std::string_view before, std::string_view raised) {
  const std::string end = to_clean_text(std::string(before.substr(
      character_start(before, before.size() - std::min<std::size_t>(before.size(), 16)))));
  const std::string_view word = letters_before(end, end.size());
  const bool after_word = count_characters(word) >= 3 && !is_ascii_digit(word.back());
  const bool after_punctuation =
      is_among(character_before(end, end.size()), U".,;:!?…\"'”’»)]。，");
  return (after_word || after_punctuation) && !raised.empty() && is_ascii_digit(raised[0]) &&
         raised.find_first_not_of("0123456789, ") == std::string_view::npos;
}

bool looks_like_note_mark(std::string_view text) {
  const auto is_letter = [](char32_t code) { return bare_letter(code) >= 'a'; };
  return trim(text).size() <= 8 &&
         std::ranges::count_if(to_characters(to_clean_text(std::string(text))), is_letter) <= 1;
}

void blank_note_marks(std::string& plain_text) {
  const std::string_view text = plain_text;
  // One letter has an index, as in `x[1]`, and a row of dots is a gap in the text.
  const auto may_call = [&](std::size_t open) {
    const char32_t last = character_before(text, open);
    const std::string_view word = letters_before(text, open);
    return word.empty()
               ? is_among(last, U".,;:!?…\"'”’»)_*。，") && !text.substr(0, open).ends_with("....")
               : count_characters(word) > 1 || is_wide(last);
  };
  constexpr std::uint32_t kLongestLeap = 5;
  std::uint32_t last_number = 0;
  std::size_t last_end = std::string_view::npos;
  for (auto open = text.find('['); open < text.size(); open = text.find('[', open + 1)) {
    const std::string_view digits = letters_at(text, open + 1);
    const std::size_t end = open + digits.size() + 2;
    const std::uint32_t number = all_digits(digits) ? leading_number(digits) : 0;
    if (number == 0 || number > last_number + kLongestLeap || character_at(text, end - 1) != ']' ||
        (open != last_end && !may_call(open)))
      continue;
    last_number = number;
    last_end = end;
    // Punctuation moves up to its word, and no word moves.
    const std::size_t stops = std::min(text.find_first_not_of(".,;:!?", end), text.size()) - end;
    plain_text.replace(open, end + stops - open,
                       std::string(text.substr(end, stops)).append(end - open, ' '));
  }
}

}  // namespace verbete
