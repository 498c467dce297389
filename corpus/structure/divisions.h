#pragma once

#include <span>

#include "corpus/document.h"
#include "corpus/structure/captions.h"

namespace verbete {

/// Sets each section's parent and end, and makes its level its depth. The levels that it is given
/// need only grow inwards, so 2, 5, 5, 2 become 1, 2, 2, 1. An end that is already set is kept.
void nest_sections(Document& document);

/// Takes the work's own title out of the divisions. A first heading that `wraps_all` the others is
/// taken for it whatever its words. Call it before nest_sections().
void set_title_apart(Document& document, bool wraps_all);

/// Gives the sections the labels, numbers and names of their `captions`, of which there is one for
/// each. A number is believed if nothing else can be meant, or if a heading like it counts on from
/// it, so `D. Benedita` and `Um plano` are only names.
void keep_numbers(Document& document, std::span<const Caption> captions);

/// Where markup sets acts and scenes, or parts and chapters, at one level, puts one below the
/// other. Call it before nest_sections().
void nest_within_levels(Document& document, std::span<const Caption> captions);

/// The innermost division that holds `offset`, or Section::kNone. `nearest` is the last section
/// that starts at or before it, or null.
std::uint32_t division_at(const Document& document, const Section* nearest, ByteOffset offset);

}  // namespace verbete
