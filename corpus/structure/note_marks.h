// The marks that call notes are left out of a text, because they stand inside its sentences.

#pragma once

#include <string>
#include <string_view>

namespace verbete {

/// Whether superscript that follows `before` with no space is a note's mark, and no part of a word.
bool is_note_number(std::string_view before, std::string_view raised);

/// Whether the text of a link to a note, such as `12`, `[a]` or `*`, is a mark and not words.
bool looks_like_note_mark(std::string_view text);

/// Puts spaces in the place of the marks in `boat[1]` and `dawn.[2]`, as long as they count up.
void blank_note_marks(std::string& plain_text);

}  // namespace verbete
