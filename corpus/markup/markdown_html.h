#pragma once

#include <string>
#include <string_view>

namespace verbete {

/// The HTML of a text in Markdown, with its notes, and without attributes and the tags of
/// templates. Throws InputError.
std::string markdown_to_html(std::string_view markdown);

}  // namespace verbete
