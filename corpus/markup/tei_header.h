#pragma once

#include "corpus/document.h"
#include "corpus/markup/tree.h"

namespace verbete {

/// The title, people, language, year and keywords of the work whose TEI root is `root`.
void read_tei_header(Node root, Metadata& metadata);

/// A person's name, which may be in parts with no space between them, and in several languages.
std::string name_in(Node node);

}  // namespace verbete
