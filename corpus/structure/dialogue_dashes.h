#pragma once

#include <string_view>
#include <vector>

#include "corpus/document.h"

namespace verbete {

/// Adds, as dialogue, what follows a dialogue dash in `paragraph`, which starts at `origin`, but
/// for the narrator's words within it.
void mark_dashed(std::string_view paragraph, ByteOffset origin, std::vector<Mark>& marks);

}  // namespace verbete
