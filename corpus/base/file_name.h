// The parts of a file's name, which has `/` between its folders.

#pragma once

#include <string>
#include <string_view>

#include "corpus/base/ascii.h"

namespace verbete {

inline std::string_view file_name(std::string_view name) {
  return name.substr(name.rfind('/') + 1);
}

/// With its last `/`, or empty.
inline std::string_view folder_of(std::string_view name) {
  return name.substr(0, name.rfind('/') + 1);
}

/// The file's name without its extension.
inline std::string_view stem_of(std::string_view name) {
  return file_name(name).substr(0, file_name(name).rfind('.'));
}

/// In lower case, and without its dot.
inline std::string extension_of(std::string_view name) {
  const std::string_view rest = file_name(name).substr(stem_of(name).size());
  return ascii_lower(rest.substr(rest.empty() ? 0 : 1));
}

}  // namespace verbete
