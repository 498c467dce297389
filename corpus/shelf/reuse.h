#pragma once

#include "corpus/formats/format.h"

namespace verbete {

/// Reads and finishes a document, or copies that of an earlier load if its file had the same bytes.
/// Names and dates play no part, so no change is missed and a file that is only renamed is reused.
Document read_or_reuse(const Format& named, Source source);

}  // namespace verbete
