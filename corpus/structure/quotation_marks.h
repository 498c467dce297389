#pragma once

#include <string_view>
#include <vector>

#include "corpus/document.h"

namespace verbete {

/// Adds, as dialogue, what stands in quotation marks of any style in `paragraph`, which starts at
/// `origin`. A mark left open ends with the paragraph, and an apostrophe opens nothing.
void mark_quoted(std::string_view paragraph, ByteOffset origin, std::vector<Mark>& marks);

}  // namespace verbete
