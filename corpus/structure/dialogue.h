// Finds the dialogue of prose. Each adds to `marks` that of a paragraph which starts at `origin`.

#pragma once

#include <string_view>
#include <vector>

#include "corpus/document.h"

namespace verbete {

/// What follows a dialogue dash, without the narrator's words inside it.
void mark_dashed(std::string_view paragraph, ByteOffset origin, std::vector<Mark>& marks);

/// What stands in quotation marks of any style. A mark left open ends with its paragraph.
void mark_quoted(std::string_view paragraph, ByteOffset origin, std::vector<Mark>& marks);

}  // namespace verbete
