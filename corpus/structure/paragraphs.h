#pragma once

#include "corpus/document.h"

namespace verbete {

/// Sets `paragraphs` and `hard_wrapped` for plain text, which may put blank lines between its
/// paragraphs or have one to a line.
void find_paragraphs(Document& document);

}  // namespace verbete
