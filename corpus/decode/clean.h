#pragma once

#include <string>

namespace verbete {

/// Valid UTF-8 as documents and queries hold it: no byte-order mark, LF for every line ending,
/// C1 controls as the Windows-1252 characters they stood for, and NFC. Throws InputError.
std::string clean(std::string text);

/// Cleans bytes that may not be valid UTF-8. If they are not, it leaves them and returns false.
bool clean_if_utf8(std::string& text);

/// The character that `byte` is in Windows-1252; the five unassigned bytes stay C1 controls.
char32_t from_windows_1252(unsigned char byte);

}  // namespace verbete
