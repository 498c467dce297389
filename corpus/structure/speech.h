#pragma once

#include <string_view>
#include <vector>

#include "corpus/document.h"

namespace verbete {

/// Marks speakers, speeches and directions in the sections that read as a play: those where names
/// take turns. A story in dialogue may be one, in a book of prose.
void mark_plays(Document& document);

/// Adds what follows a dialogue dash in `paragraph`, which starts at `origin`, without the
/// narrator.
void mark_dashed(std::string_view paragraph, ByteOffset origin, std::vector<Mark>& marks);

/// The same for quotation marks of any style. A mark left open ends with its paragraph.
void mark_quoted(std::string_view paragraph, ByteOffset origin, std::vector<Mark>& marks);

}  // namespace verbete
