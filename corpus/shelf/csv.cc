#include "corpus/shelf/csv.h"

#include "corpus/base/utf8.h"

namespace verbete {

std::vector<CsvRow> parse_csv(std::string_view text, char separator) {
  std::vector<CsvRow> rows{{.line = 1}};
  std::string cell;
  std::size_t line = 1;
  bool quoted = false;
  bool blank_so_far = true;
  const auto end_cell = [&] {
    rows.back().cells.push_back(single_line(cell));
    cell.clear();
    blank_so_far = true;
  };
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char c = text[at];
    line += c == '\n';
    if (c == '"' && quoted && text.substr(at + 1).starts_with('"')) {
      cell += text[++at];
    } else if (c == '"' && (quoted || blank_so_far)) {
      quoted = !quoted;
      blank_so_far = false;
    } else if (quoted || (c != separator && c != '\n')) {
      cell += c;
      blank_so_far = blank_so_far && c == ' ';
    } else {
      end_cell();
      if (c == '\n') rows.push_back({.line = line});
    }
  }
  end_cell();
  rows.back().unclosed_quote = quoted;
  return rows;
}

}  // namespace verbete
