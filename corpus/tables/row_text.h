// The text of a work, from the cells of a table.

#pragma once

#include <span>

#include "corpus/document.h"
#include "corpus/tables/columns.h"

namespace verbete {

/// The text of a row that is a whole work. Its line ends are kept as those of verse, unless it is
/// prose or HTML.
Document text_of_row(std::string_view text);

/// The text of the numbered `rows` of one work, with its divisions, verses and speakers.
Document text_of_numbered_rows(const Grid& grid, const Columns& columns,
                               std::span<const std::size_t> rows);

}  // namespace verbete
