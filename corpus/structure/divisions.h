#pragma once

#include <vector>

#include "corpus/document.h"

namespace verbete {

/// Gives each section its parent, its end and its depth as its level. It takes as levels any
/// numbers that grow inwards, and believes an end that is already set.
void nest_sections(Document& document);

/// Takes the work's own title, if it is among the first headings, out of the divisions. One that
/// `wraps_all` the others is taken for it whatever its words. Call it before nest_sections().
void set_title_apart(Document& document, bool wraps_all);

/// The innermost division that holds `offset`, or Section::kNone. `nearest` is the last section
/// from there, or null.
std::uint32_t division_at(const Document& document, const Section* nearest, ByteOffset offset);

}  // namespace verbete
