#pragma once

#include <string>
#include <string_view>

namespace verbete {

/// The ISO 639 code for a tag (`pt-BR`, `por`, `fre`) or a language's name in English, in
/// Portuguese or in itself. It is empty for a tag that names no language, such as `und`. Anything
/// else comes back as it is.
std::string language_code(std::string_view language);

/// Whether a text in the language of that code may have the letter. Any may be in Latin letters.
bool may_be_written_with(const std::string& code, char32_t letter);

}  // namespace verbete
