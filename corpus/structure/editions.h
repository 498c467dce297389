// Takes out of a text what its electronic edition has added.

#pragma once

#include <string>
#include <string_view>

#include "corpus/document.h"

namespace verbete {

/// The encoding that a Project Gutenberg header declares, or empty.
std::string gutenberg_encoding(std::string_view bytes);

/// Empties the lines of Project Gutenberg's header and footer, so that the others keep their
/// numbers, and takes title, author and language from the header. Other texts are left alone.
void remove_gutenberg_boilerplate(Document& document);

/// Takes Aozora Bunko's ruby and editor's notes out of a plain text, keeping its lines. `《…》` is
/// ruby only where it follows a kanji, or a `｜`, and holds only kana: Chinese sets titles so.
std::string without_aozora_marks(std::string text);

}  // namespace verbete
