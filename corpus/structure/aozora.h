#pragma once

#include <string>

namespace verbete {

/// Takes Aozora Bunko's ruby and editor's notes out of a plain text, keeping its lines. `《…》` is
/// ruby only where it follows a kanji, or a `｜`, and holds only kana: Chinese sets titles so.
std::string without_aozora_marks(std::string text);

}  // namespace verbete
