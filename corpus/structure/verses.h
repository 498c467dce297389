// The numbers of verses, where no markup says that they are that.

#pragma once

#include <span>
#include <string>

#include "corpus/document.h"

namespace verbete {

/// Finds verses that are numbered as `3:16`, in a text where such numbers open paragraphs and count
/// up. A verse that begins inside a paragraph is found too, if it is the next.
void find_cited_verses(Document& document);

/// Takes the `raised` numbers that count up for verses. They stand in `text` before their words,
/// and give way to spaces, so that they join no word and every offset stays as it is.
std::vector<Label> take_raised_verses(std::span<const Label> raised, std::string& text);

/// A verse's number holds until the next, but never past a heading.
void end_verses_at_headings(Document& document);

}  // namespace verbete
