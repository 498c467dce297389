#pragma once

#include <string_view>

#include "corpus/document.h"

namespace verbete {

/// Takes YAML, TOML or JSON front matter off `text`, and gives `document` its fields or a warning.
/// A rule and a paragraph at the top are not front matter.
void take_front_matter(std::string_view& text, Document& document);

}  // namespace verbete
