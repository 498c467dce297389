#pragma once

#include "corpus/document.h"

namespace verbete {

/// Gives a work that has no title the one of its title page or first line, and the author that a
/// byline there names. In doubt it gives nothing. The work's headings must be known.
void read_title_page(Document& document);

}  // namespace verbete
