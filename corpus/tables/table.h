// Reads the books in a CSV, TSV, JSON or JSON Lines file, in four steps:
//
//   sheet.h    the records, as they are saved
//   grid.h     the rows that have a text, with what they inherit
//   columns.h  what each column is for
//   table.cc   the works

#pragma once

#include <string>
#include <vector>

#include "corpus/load_options.h"
#include "corpus/tables/sheet.h"

namespace verbete {

struct TableOfWorks {
  std::vector<Document> works;  ///< Their ids are the table's name, a slash, and their own.
  std::vector<std::string> warnings;
  std::string columns;  ///< How each column was taken, for the owner to read.
};

bool is_table_extension(std::string_view extension);

/// Throws InputError if the file is no table, or has no text.
TableOfWorks read_table(const std::string& name, std::string bytes,
                        std::string_view legacy_encoding, const LoadOptions& options);

}  // namespace verbete
