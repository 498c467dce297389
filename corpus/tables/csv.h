#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace verbete {

struct CsvRow {
  std::size_t line = 0;  ///< Where the row starts, from 1.
  std::vector<std::string> cells;
  /// A cell opens with a quotation mark that nothing closes. The row then ends with that line.
  bool unclosed_quote = false;
};

/// Splits clean text as RFC 4180 says, forgiving spaces around quotes. Cells keep their white
/// space.
class CsvReader {
 public:
  CsvReader(std::string_view text, char separator) : text_(text), separator_(separator) {}

  /// Text that ends in a line end has an empty last row.
  bool has_row() const { return at_ <= text_.size(); }
  CsvRow read_row();

 private:
  bool ends_cell(std::size_t at) const;
  void read_quoted(CsvRow& row);

  std::string_view text_;
  char separator_;
  std::size_t at_ = 0;
  std::size_t line_ = 1;
  std::size_t last_width_ = 0;
};

/// All the rows, with each cell made one line.
std::vector<CsvRow> parse_csv(std::string_view text, char separator);

}  // namespace verbete
