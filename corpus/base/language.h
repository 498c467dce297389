#pragma once

#include <string>
#include <string_view>

namespace verbete {

/// The ISO 639 code for a tag (`pt-BR`, `por`) or a language's name in English, in Portuguese or in
/// itself. Anything else comes back as it is.
std::string language_code(std::string_view language);

}  // namespace verbete
