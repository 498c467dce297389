#pragma once

#include <string>
#include <string_view>

namespace verbete {

/// Takes out of `html` what libxml2's parser, which predates HTML5, reads otherwise than a browser.
std::string repair_html(std::string_view html);

}  // namespace verbete
