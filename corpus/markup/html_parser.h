#pragma once

#include <string_view>

struct _xmlDoc;  // NOLINT(bugprone-reserved-identifier): libxml2's name

namespace verbete {

/// Parses UTF-8 as the HTML standard says, with Gumbo. As in a browser, elements past a depth stand
/// side by side. The caller owns the tree. Throws InputError for a page that would take far longer,
/// or far more memory, than any ordinary one of its size.
_xmlDoc* parse_html(std::string_view html);

}  // namespace verbete
