#pragma once

#include "corpus/formats/format.h"

namespace verbete {

/// As read_document(), but copies the document of an earlier load if its file had the same bytes.
/// Names and dates play no part, so no change is missed and a file that is only renamed is reused.
Document read_or_reuse(const Format& format, Source source);

}  // namespace verbete
