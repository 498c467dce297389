#pragma once

#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "corpus/document.h"

namespace verbete {

struct CatalogEntry {
  std::size_t line = 0;
  std::string file;  ///< Its path from the catalog's folder, with `/` between the parts.
  Metadata metadata;
  bool repeats_a_guess = false;  ///< Its title was printed as a guess, and may still be that.
};

/// The column in which `verbete check` says that a row's title is only a guess. It is no field.
inline constexpr std::string_view kGuessColumn = "title_is_guessed";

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

/// How a warning about a row begins.
std::string at_line(std::size_t line);

/// Finds the documents that the rows of a catalog name. They outlive this, and stay in place.
class NamedDocuments {
 public:
  /// `folder` is the catalog's.
  NamedDocuments(std::string folder, std::vector<Document>& documents, bool is_published);

  /// The name of a table gives all of its works.
  std::vector<Document*> find(const std::string& file);

 private:
  void learn_loose_names();

  using Holders = std::unordered_map<std::string, std::vector<Document*>>;
  std::string folder_;
  bool is_published_;
  Holders by_id_;
  Holders by_table_;
  Holders by_loose_id_;
  Holders by_other_name_;
};

/// Lays each entry's fields over those of its document, whose id is `folder` and the entry's file.
/// An entry that names a table holds for all of its works.
/// Returns the catalog's warnings, and one for each entry without a document.
std::vector<std::string> apply_catalog(const Catalog& catalog, const std::string& folder,
                                       std::vector<Document>& documents);

}  // namespace verbete
