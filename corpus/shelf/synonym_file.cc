#include "corpus/shelf/synonym_file.h"

#include <algorithm>

#include "corpus/base/ascii.h"
#include "corpus/base/letters.h"
#include "corpus/decode/encoding.h"
#include "corpus/tables/csv.h"

namespace verbete {
namespace {

constexpr std::size_t kMostWarnings = 20;

/// The line split by the first separator that parts two names. A comma comes last, since a name
/// may have one. A spreadsheet that has all of a line in one cell saves it between quotes.
CsvRow split_line(std::string_view line, bool may_be_one_cell = true) {
  CsvRow row;
  for (const char separator : {'\t', ';', '|', ','}) {
    row = parse_csv(line, separator)[0];
    std::erase_if(row.cells, [](const std::string& cell) { return bare_words(cell).empty(); });
    if (row.cells.size() > 1 && !row.unclosed_quote) return row;
  }
  return may_be_one_cell && row.cells.size() == 1 && !row.unclosed_quote
             ? split_line(row.cells[0], false)
             : row;
}

}  // namespace

SynonymFile parse_synonyms(std::string bytes, std::string_view legacy_encoding) {
  Decoded decoded = decode_and_clean(std::move(bytes), {.declared = legacy_encoding});
  const std::string& text = decoded.text;
  SynonymFile file;
  if (!decoded.warning.empty()) file.warnings.push_back(decoded.warning);
  std::size_t number = 0;
  // Line by line, so that a stray quotation mark takes no other line with it.
  for (const std::string_view line : split(text, '\n')) {
    ++number;
    if (bare_words(line).empty() || trim(line).starts_with('#') || line.starts_with("sep="))
      continue;
    const CsvRow row = split_line(line);
    if (row.cells.size() > 1 && !row.unclosed_quote) {
      file.table += join(row.cells, "\t") + '\n';
    } else if (file.warnings.size() < kMostWarnings) {
      file.warnings.push_back(
          "line " + std::to_string(number) + ": " +
          (row.unclosed_quote
               ? "a quotation mark is never closed"
               : "'" + excerpt(trim(line)) + "' has no synonym; put commas between two or more"));
    }
  }
  return file;
}

}  // namespace verbete
