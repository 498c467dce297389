#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "index/store/ids.h"

namespace verbete {

/// One value of a metadata field. Values that fold alike are one.
struct FieldValue {
  std::string value;  ///< As its first document writes it.
  std::string folded;
  std::optional<std::int64_t> number;  ///< The number that it starts with, or the year of a date.
  std::vector<IdRange> documents;      ///< Ascending.
};

/// Each field's values: numbers first, in their order, and then the rest by folded text.
using MetadataFields = std::map<std::string, std::vector<FieldValue>, std::less<>>;

/// The values as the documents write them, so `sea; night` is one.
MetadataFields collect_fields(const std::vector<Document>& documents);

/// The single values of every field but the title and the url, and the folders under `folder`.
MetadataFields collect_facets(const std::vector<Document>& documents);

/// For each of `documents`, the number of its value, or the number of values if it has none.
std::vector<std::uint32_t> value_numbers(const std::vector<FieldValue>& values,
                                         std::size_t documents);

}  // namespace verbete
