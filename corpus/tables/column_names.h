// What the name of a column says, in a catalog and in a table of books alike.

#pragma once

#include <string>
#include <string_view>

namespace verbete {

/// What a column stands for, whatever its language and case: `Título` is `title`. It is empty for a
/// name that means nothing special.
std::string_view field_meant_by(std::string_view column);

/// The words of a column's name, bare: `poem_title` and `PoemTitle` are both `poem title`.
std::string words_of_column(std::string_view column);

/// Undoes a spreadsheet's number format: 1899.0, 1.899 and 1,899.00 are all 1899.
std::string normalize_year(const std::string& value);

}  // namespace verbete
