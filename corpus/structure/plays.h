#pragma once

#include <span>

#include "corpus/document.h"
#include "corpus/structure/cues.h"

namespace verbete {

/// Marks speakers, speeches and directions in the sections that read as a play: those where names
/// take turns. A story in dialogue may be one, in a book of prose.
void mark_plays(Document& document, std::span<const Cue> cues);

}  // namespace verbete
