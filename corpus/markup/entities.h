#pragma once

#include <string>
#include <string_view>

namespace verbete {

/// Rewrites named entities so that the parser never has to expand one. Those that the file declares
/// with a literal value give that value, within a limit; HTML5's names give their characters; and
/// an external one gives a space.
std::string resolve_entities(std::string_view markup);

}  // namespace verbete
