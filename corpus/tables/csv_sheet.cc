// Finds the separator and the header of a table, however a spreadsheet or a script saved it.

#include <algorithm>
#include <map>

#include "corpus/base/ascii.h"
#include "corpus/base/input_error.h"
#include "corpus/base/utf8.h"
#include "corpus/decode/metadata.h"
#include "corpus/tables/column_names.h"
#include "corpus/tables/csv.h"
#include "corpus/tables/sheet.h"

namespace verbete {
namespace {

constexpr std::size_t kSampleRows = 50;
/// A first row with a longer cell is data, and no header.
constexpr std::size_t kMostWordsInAName = 5;

/// How a table is laid out, if `separator` parts its cells.
struct CsvLayout {
  char separator;
  std::size_t header = 0;  ///< The number of rows above it.
  std::size_t width = 0;
  std::size_t known_names = 0;   ///< Cells of the header such as `title`.
  std::size_t fitting_rows = 0;  ///< Rows of the sample that have the header's width.

  auto merit() const { return std::tuple(width > 1, known_names, fitting_rows, width); }
};

std::size_t count_filled(const CsvRow& row) {
  return std::ranges::count_if(row.cells,
                               [](const std::string& cell) { return !trim(cell).empty(); });
}

/// A title or a note may stand above the header, but fills fewer cells and has fewer known names.
CsvLayout try_separator(std::string_view text, char separator) {
  std::vector<CsvRow> rows;
  for (CsvReader reader(text, separator); reader.has_row() && rows.size() < kSampleRows;)
    rows.push_back(reader.read_row());
  std::map<std::size_t, std::size_t> widths;
  for (const CsvRow& row : rows) widths[row.cells.size()] += count_filled(row) > 1 ? 1 : 0;

  CsvLayout layout{separator};
  std::tuple<std::size_t, bool, bool> best;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const std::vector<std::string>& cells = rows[i].cells;
    const std::size_t known = std::ranges::count_if(cells, [](const std::string& cell) {
      return cell.size() < 40 && !field_meant_by(cell).empty();
    });
    const std::size_t filled = count_filled(rows[i]);
    const bool is_usual = widths[cells.size()] * 2 >= rows.size() - i - 1;
    const bool is_full = filled > 1 && 2 * filled > cells.size();
    const std::tuple merit(is_full || cells.size() == 1 ? known : 0, is_full && is_usual,
                           filled > 0);
    if (merit > best) {
      best = merit;
      layout = {separator, i, cells.size(), known, widths[cells.size()]};
    }
    // From here on, a cell such as `Text` is somebody's title.
    if (is_full && is_usual && (known > 0 || cells.size() > 2)) break;
  }
  return layout;
}

bool is_header(const CsvRow& row) {
  return std::ranges::none_of(row.cells, [](const std::string& cell) {
    return std::ranges::count(trim(cell), ' ') >= std::ptrdiff_t{kMostWordsInAName};
  });
}

void add_entries(CsvRow row, Record& record) {
  record.entries.reserve(row.cells.size());
  for (std::uint32_t key = 0; key < row.cells.size(); ++key) {
    const std::optional<std::vector<std::string>> items = items_of_list(row.cells[key]);
    Record::Entry entry =
        items ? list_entry(key, *items) : Record::Entry{key, std::move(row.cells[key])};
    if (!trim(entry.text).empty()) record.entries.push_back(std::move(entry));
  }
}

}  // namespace

Sheet read_csv_sheet(std::string_view text) {
  CsvLayout layout = try_separator(text, ',');
  for (const char separator : {'\t', ';', '|'})
    layout = std::ranges::max(layout, try_separator(text, separator), {}, &CsvLayout::merit);
  if (layout.width > kMostColumns)
    throw InputError("it has more than " + std::to_string(kMostColumns) + " columns");

  CsvReader reader(text, layout.separator);
  for (std::size_t i = 0; i < layout.header; ++i) reader.read_row();
  const CsvRow header = CsvReader(reader).read_row();
  const bool has_header = layout.known_names > 0 || is_header(header);
  Sheet sheet;
  for (const std::string& cell : header.cells)
    sheet.keys.push_back(has_header ? single_line(cell)
                                    : "column " + std::to_string(sheet.keys.size() + 1));

  bool is_lost = false;  // The lines after a torn row may be the rest of its text.
  for (std::size_t number = layout.header + 1; reader.has_row(); ++number) {
    CsvRow row = reader.read_row();
    Record record{.row = number, .line = row.line};
    while (row.cells.size() > layout.width && trim(row.cells.back()).empty()) row.cells.pop_back();
    // Where the text comes last, a separator in it needs no quotes to be understood.
    for (;
         !is_lost && row.cells.size() > layout.width && field_meant_by(sheet.keys.back()) == "text";
         row.cells.pop_back())
      row.cells.end()[-2] += layout.separator + row.cells.back();
    const bool fits = row.cells.size() == layout.width;
    if (count_filled(row) == 0 || (has_header && row.cells == header.cells) || (is_lost && !fits))
      continue;
    // With tabs, a line that opens a quotation and fits its row is whole.
    is_lost = row.unclosed_quote && !(fits && layout.separator == '\t');
    if (is_lost) {
      sheet.warn(record, "a quotation mark is never closed, so the row is left out");
    } else if (row.cells.size() > layout.width) {
      sheet.warn(record,
                 "it has more cells than the header, and is left out; quote cells that hold the "
                 "separator");
    } else {
      record.is_short = !fits;
      add_entries(std::move(row), record);
      sheet.records.push_back(std::move(record));
    }
  }
  return sheet;
}

}  // namespace verbete
