#pragma once

#include <string>
#include <string_view>

namespace verbete {

/// The same page to a reader, in a form that is safe for Gumbo, which is quadratic in the depth of
/// elements and stops the process on some tangles of SVG and MathML. An element with a great many
/// of its name open around it closes the last of them, and what is never read is left out.
std::string bound_html(std::string_view html);

}  // namespace verbete
