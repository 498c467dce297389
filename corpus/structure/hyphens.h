#pragma once

#include <string>
#include <string_view>

#include "corpus/document.h"

namespace verbete {

/// Stands after a hyphen for the end of a printed line, in a text whose own lines are longer.
inline constexpr char kPrintedLineEnd = '\v';

/// The size of the `-`, `¬`, `⸗` or soft hyphen that `text` ends with after a letter, or 0.
std::size_t final_hyphen_size(std::string_view text);

/// Joins the words that are broken at line ends, where the document itself shows that they are one.
/// The second half moves up and spaces fill its place, so no other word's offset or line changes.
void mend_hyphens(Document& document);

/// The same for one line, such as a title, with no evidence but its own.
std::string mend_printed_line(std::string line);

}  // namespace verbete
