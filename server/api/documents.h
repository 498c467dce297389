#pragma once

#include "index/store/index.h"
#include "server/api/json_writer.h"

namespace verbete {

/// The fields of a "Document" but for its sections. Leaves the object open.
void write_document(JsonWriter& json, const Index& index, DocumentId id);

}  // namespace verbete
