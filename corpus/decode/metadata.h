#pragma once

#include <string_view>

#include "corpus/decode/encoding.h"
#include "corpus/document.h"

namespace verbete {

/// Sets a field as a file gives it, unless it is already set or `value` is blank. A `year` is taken
/// out of any date, and a `language` becomes its code: "Portuguese" and "pt-BR" are both `pt`.
void offer_field(Metadata& metadata, std::string_view name, std::string_view value);

/// Notes in `document` which encoding it had, and what was repaired.
void record_decoding(const Decoded& decoded, Document& document);

}  // namespace verbete
