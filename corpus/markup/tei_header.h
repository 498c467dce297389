#pragma once

#include "corpus/document.h"
#include "corpus/markup/tree.h"

namespace verbete {

/// The title, people, language and year of the work whose TEI root is `root`.
void read_tei_header(Node root, Metadata& metadata);

}  // namespace verbete
