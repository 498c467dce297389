#pragma once

#include <string>
#include <string_view>

namespace verbete {

struct EncodingHints {
  std::string_view forced;    ///< From the user. Only a byte-order mark outranks it.
  std::string_view declared;  ///< From the file, which may have been saved again since.
};

struct Decoded {
  std::string text;  ///< Valid UTF-8 with no byte-order mark.
  std::string encoding;
  std::string warning;  ///< What was repaired and on which line, or empty.
};

/// Decides by, in order: byte-order mark, `forced`, the shape of UTF-16 and UTF-32, valid UTF-8,
/// `declared`, nearly valid UTF-8, detection. Throws InputError for binary data.
Decoded decode(std::string bytes, EncodingHints hints = {});

/// As decode() and then clean(), but it reads a text in UTF-8 only once.
Decoded decode_and_clean(std::string bytes, EncodingHints hints = {});

/// For short strings such as file names: never fails, whatever the bytes.
std::string to_clean_text(std::string name);

}  // namespace verbete
