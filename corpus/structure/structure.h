#pragma once

#include <vector>

#include "corpus/document.h"

namespace verbete {

/// Recognises what a document's markup, if it had any, left unsaid: its contents, its headings and
/// the speeches of a play. Then nests its sections.
void recognise_structure(Document& document);

/// Puts `sections` in place of a finished document's own, and recognises anew what depends on them.
/// `headings` mark those that its text holds. Both ascend.
void replace_sections(Document& document, std::vector<Section> sections,
                      std::vector<Mark> headings);

/// The document's marks and the dialogue of its prose. What they leave is narration. It takes
/// about as long as indexing the text, and so is left until the server listens.
std::vector<Mark> find_voices(const Document& document);

}  // namespace verbete
