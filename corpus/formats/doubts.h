#pragma once

#include <string>

#include "corpus/document.h"

namespace verbete {

/// A warning, with its cure, if the text that was read does not look like a book. Otherwise
/// nothing.
std::string doubt_about(const Document& document);

}  // namespace verbete
