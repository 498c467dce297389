// Choosing documents by their ids and their fields. An unknown id or field is a QueryError that
// says which there are.

#pragma once

#include <span>
#include <string>
#include <vector>

#include "index/query/core/context.h"

namespace verbete {

/// The documents that are among `ids`, if any are given, and pass every field's `filters`.
Scope select_documents(const Index& index, std::span<const std::string> ids,
                       std::span<const std::string> filters);

struct Filtered {
  std::string_view field;
  std::vector<IdRange> documents;
};

/// `filter` is `field:value`, `field:low..high` or `field:low-high`.
Filtered apply_filter(const Index& index, std::string_view filter);

DocumentId require_document(const Index& index, std::string_view id);
const std::vector<FieldValue>& require_field(const Index& index, std::string_view name);

}  // namespace verbete
