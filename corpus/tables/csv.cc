#include "corpus/tables/csv.h"

#include <algorithm>

#include "corpus/base/ascii.h"
#include "corpus/base/utf8.h"

namespace verbete {

/// Whether only spaces stand between `at` and the end of a cell.
bool CsvReader::ends_cell(std::size_t at) const {
  at = text_.find_first_not_of(' ', at);
  return at == std::string_view::npos || text_[at] == separator_ || text_[at] == '\n';
}

/// Reads what stands in quotes, if the cell opens with one that is closed.
void CsvReader::read_quoted(CsvRow& row) {
  const std::size_t open = text_.find_first_not_of(' ', at_);
  if (open == std::string_view::npos || text_[open] != '"') return;
  std::string quoted;
  for (std::size_t from = open + 1, quote = 0; (quote = text_.find('"', from)) < text_.size();) {
    const bool is_doubled = text_.substr(quote + 1).starts_with('"');
    const bool is_escaped = quote > from && text_[quote - 1] == '\\' &&
                            (is_doubled ? ends_cell(quote + 2) : !ends_cell(quote + 1));
    quoted += text_.substr(from, quote - from - (is_escaped ? 1 : 0));
    if (is_escaped || is_doubled) {
      quoted += '"';
      from = quote + (is_escaped ? 1 : 2);
      continue;
    }
    const std::size_t lines = std::ranges::count(quoted, '\n');
    if (!ends_cell(quote + 1) && lines > 0) break;
    // Programs that write tabs seldom quote, so there `"Go," she said` is the text itself.
    if (!ends_cell(quote + 1) && separator_ == '\t') return;
    row.cells.back() = std::move(quoted);
    line_ += lines;
    at_ = quote + 1;
    return;
  }
  row.unclosed_quote = true;
}

CsvRow CsvReader::read_row() {
  CsvRow row{.line = line_};
  row.cells.reserve(last_width_);
  do {
    row.cells.emplace_back();
    read_quoted(row);
    const std::size_t start = at_;
    while (at_ < text_.size() && text_[at_] != separator_ && text_[at_] != '\n') ++at_;
    row.cells.back() += text_.substr(start, at_ - start);
  } while (++at_ <= text_.size() && text_[at_ - 1] != '\n');
  ++line_;
  last_width_ = row.cells.size();
  return row;
}

std::vector<CsvRow> parse_csv(std::string_view text, char separator) {
  std::vector<CsvRow> rows;
  for (CsvReader reader(text, separator); reader.has_row();) {
    for (std::string& cell : rows.emplace_back(reader.read_row()).cells) cell = single_line(cell);
  }
  return rows;
}

}  // namespace verbete
