#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace verbete {

/// The usual name of the encoding called `name`, if it is one we can read.
std::optional<std::string> canonical_encoding(std::string_view name);

/// UTF-16 or UTF-32, given a canonical name.
bool is_wide_encoding(std::string_view encoding);

/// Bytes that `encoding` does not have become U+FFFD.
std::string convert_to_utf8(std::string_view bytes, const std::string& encoding);

/// The likeliest legacy encoding of `bytes`; Windows-1252 when nothing speaks for another.
std::string detect_code_page(std::string_view bytes);

}  // namespace verbete
