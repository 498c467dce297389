#pragma once

#include <string_view>
#include <vector>

#include "corpus/document.h"

namespace verbete {

/// The headings of a plain text whose paragraphs are known. A heading needs a number or a stock
/// name such as PREFÁCIO: capitals alone may as well be a shout or a speaker.
std::vector<Section> find_headings(const Document& document);

/// Whether `heading` is only a chapter's number, such as "CAPÍTULO II", so that a title may follow.
bool awaits_title(std::string_view heading);

}  // namespace verbete
