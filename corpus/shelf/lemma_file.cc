#include "corpus/shelf/lemma_file.h"

#include "corpus/base/ascii.h"
#include "corpus/base/input_error.h"
#include "corpus/decode/encoding.h"
#include "corpus/tables/csv.h"

namespace verbete {

std::string parse_lemmas(std::string bytes, std::string_view legacy_encoding) {
  const std::string text = decode_and_clean(std::move(bytes), {.declared = legacy_encoding}).text;
  const char separator = contains(text, "\t") ? '\t' : contains(text, ";") ? ';' : ',';
  std::string table;
  // Line by line, so that a stray quotation mark takes no other line with it.
  for (const std::string_view line : split(text, '\n')) {
    for (const CsvRow& row : parse_csv(line, separator)) {
      if (row.cells.size() >= 2 && !row.cells[0].empty() && !row.cells[1].empty())
        table.append(row.cells[0]).append("\t").append(row.cells[1]).append("\n");
    }
  }
  if (table.empty()) throw InputError("no line has a form, a tab and a lemma");
  return table;
}

}  // namespace verbete
