#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "corpus/document.h"

namespace verbete {

struct CatalogEntry {
  std::size_t line = 0;
  std::string file;  ///< Its path from the catalog's folder, with `/` between the parts.
  Metadata metadata;
};

struct Catalog {
  std::vector<CatalogEntry> entries;
  std::vector<std::string> warnings;
  bool is_published = false;  ///< Its rows may name files that lie in any folder below it.
};

/// Reads a `catalog.csv` as any spreadsheet saves it. `legacy_encoding` applies if it is not
/// Unicode. With a `site`, a url may be relative to it. Throws InputError if no row can be the
/// header.
Catalog parse_catalog(std::string bytes, std::string_view legacy_encoding = {},
                      std::string_view site = {});

/// Lays each entry's fields over those of its document, whose id is `folder` and the entry's file.
/// An entry that names a table holds for all of its works.
/// Returns the catalog's warnings, and one for each entry without a document.
std::vector<std::string> apply_catalog(const Catalog& catalog, const std::string& folder,
                                       std::vector<Document>& documents);

}  // namespace verbete
