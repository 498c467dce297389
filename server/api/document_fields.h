#pragma once

#include "server/api/fields.h"

namespace verbete {

/// The fields of a document, but for its sections and speakers.
const Fields<DocumentId>& document_fields();

}  // namespace verbete
