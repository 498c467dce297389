#pragma once

#include <vector>

#include "corpus/document.h"
#include "corpus/structure/headings.h"

namespace verbete {

/// Judges each of `headings` by its company: drops those that have none, and gives the document the
/// others as sections, with levels as nest_sections() takes them.
void outline(Document& document, std::vector<Heading> headings);

}  // namespace verbete
