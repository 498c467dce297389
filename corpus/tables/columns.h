// Decides what each column of a table is for: by the owner's word, then by its name, and then by
// what it holds.

#pragma once

#include <optional>
#include <string>
#include <vector>

#include "corpus/load_options.h"
#include "corpus/tables/grid.h"

namespace verbete {

/// How the columns of one table are taken.
struct Columns {
  /// For each column: `text`, `id`, `division`, its `heading`, `verse`, `speaker`, or the name of
  /// the field that it gives. It is empty for one that is left out.
  std::vector<std::string> uses;
  std::vector<std::size_t> divisions;  ///< Those columns, from the outermost.

  /// The first column with that use, or one past the last, whose cells are all empty.
  std::size_t operator[](std::string_view use) const;
  bool has(std::string_view use) const { return (*this)[use] < uses.size(); }
  /// Whether the rows are pieces of works, and not works.
  bool is_numbered() const { return has("verse") || !divisions.empty(); }
};

Columns choose_columns(const Grid& grid, const ColumnChoices& choices);

/// Whether a use is the name of a field, and not one of the others.
bool is_field(std::string_view use);

/// pandas writes 16 as `16.0` in a column that has gaps.
std::string_view without_zero_fraction(std::string_view cell);

/// The number of `16`, `XVI`, `16a` or `3.1.16`, or 0.
std::uint32_t number_in_cell(std::string_view cell);

/// The column's name without a word such as `number`: `chapter` for `ChapterNo`.
std::string label_of_column(std::string_view column);

}  // namespace verbete
