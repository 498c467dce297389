// An owner's `outline.csv`: rows of `file,line,level,title`, which is read as a catalog is.

#pragma once

#include <string>
#include <vector>

#include "corpus/shelf/catalog.h"

namespace verbete {

inline constexpr std::string_view kOutlineFileName = "outline.csv";

/// One division, as a row gives it.
struct OutlineRow {
  std::uint32_t line;  ///< Of the document, from 1.
  std::uint32_t level;
  std::string title;

  bool operator==(const OutlineRow&) const = default;
};

std::vector<OutlineRow> outline_of(const Document& document);

/// Makes the rows the whole outline of each document that they name. A heading is found by its
/// words, nearest to its line. Returns the warnings, which for a file that is not loaded are given
/// only if the `documents` are those of the whole `folder`.
std::vector<std::string> apply_outline(const Catalog& outline, const std::string& folder,
                                       std::vector<Document>& documents, bool is_whole_folder);

}  // namespace verbete
