#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace verbete {

struct CsvRow {
  std::size_t line = 0;  ///< Where the row starts, from 1.
  std::vector<std::string> cells;
  bool unclosed_quote = false;
};

/// Splits clean text as RFC 4180 says, forgiving spaces around quotes. Each cell is made one line.
std::vector<CsvRow> parse_csv(std::string_view text, char separator);

}  // namespace verbete
