#pragma once

#include <vector>

#include "corpus/document.h"
#include "corpus/structure/headings.h"

namespace verbete {

/// Drops those of `headings` that the others do not bear out, and gives the document the rest as
/// sections, with levels as nest_sections() takes them.
void outline(Document& document, std::vector<Heading> headings);

}  // namespace verbete
