#pragma once

#include "corpus/document.h"

namespace verbete {

/// Corrects a plain text's sections by its own table of contents: the stories and poems that it
/// lists become sections, and its lines stop being taken for chapters.
void apply_table_of_contents(Document& document);

}  // namespace verbete
