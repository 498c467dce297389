// The rows of a sheet that have a text, with a cell for every column.

#pragma once

#include <span>
#include <string>
#include <vector>

#include "corpus/base/ascii.h"
#include "corpus/tables/sheet.h"

namespace verbete {

/// It points into the sheet that it was made from.
struct Grid {
  std::vector<std::string> columns;  ///< Those of outer objects come first.
  std::size_t text_column = 0;
  std::vector<const Record*> rows;
  std::vector<const Record*> rows_without_text;  ///< Those that stand beside rows that have one.
  std::vector<std::vector<const Record::Entry*>>
      cells;  ///< By row. An empty cell is null or absent.

  const Record::Entry* entry(std::size_t row, std::size_t column) const {
    return column < cells[row].size() ? cells[row][column] : nullptr;
  }
  /// Without the white space around it.
  std::string_view cell(std::size_t row, std::size_t column) const {
    const Record::Entry* found = entry(row, column);
    return found == nullptr ? std::string_view() : trim(found->text);
  }
};

/// The text is the column called `wanted`, or else the one named as a text, or else the one with by
/// far the most words. Each row inherits the values of the records around it. Throws
/// TableHasNoText, or InputError for too many columns.
Grid make_grid(const Sheet& sheet, std::string_view wanted);

}  // namespace verbete
