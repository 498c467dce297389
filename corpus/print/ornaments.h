// What a page sets in large type across or beside its text: watermarks and drop caps.

#pragma once

#include <vector>

#include "corpus/print/printed_pages.h"

namespace verbete {

/// A word has a box and a text, as a line does.
using PrintedWord = PrintedLine;
/// The words of a line, of which there is at least one.
using PrintedWords = std::vector<PrintedWord>;
using PageOfWords = std::vector<PrintedWords>;

/// The box around the words, with no text.
PrintedLine box_of(const PrintedWords& words);

/// Takes out the large lines that most pages have in the very same place.
void remove_watermarks(std::vector<PageOfWords>& pages);

/// Moves each drop cap to the first of the lines that it stands beside.
void place_drop_caps(std::vector<PageOfWords>& pages);

}  // namespace verbete
