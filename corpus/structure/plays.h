#pragma once

#include "corpus/document.h"

namespace verbete {

/// Marks speakers, speeches and directions in the sections that read as a play: those where names
/// take turns. A story in dialogue may be one, in a book of prose.
void mark_plays(Document& document);

}  // namespace verbete
