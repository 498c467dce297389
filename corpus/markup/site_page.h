#pragma once

#include <string>

#include "corpus/markup/text_builder.h"
#include "corpus/markup/tree.h"

namespace verbete {

// A page of a web site, as against a book that was saved as HTML.

/// Adds the page's own content, without the frame that every page of the site has.
void add_main_content(Node root, TextBuilder& builder);

/// Whether the page says `noindex`, or only sends its visitor elsewhere.
bool declines_indexing(Node root);

/// Its canonical link or its `og:url`, as written; or empty.
std::string declared_address(Node root);

/// The `content` of its `<meta>` with that `name` or `property`, or empty.
std::string meta_content(Node root, std::string_view name);

}  // namespace verbete
