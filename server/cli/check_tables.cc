// What was guessed, as tables that the owner can edit and save beside the books.

#include <spdlog/fmt/fmt.h>

#include <set>

#include "corpus/base/ascii.h"
#include "corpus/shelf/outline_file.h"
#include "server/api/table.h"
#include "server/cli/commands.h"

namespace verbete {
namespace {

void print_csv(const std::vector<std::string_view>& names, const std::vector<Row>& rows) {
  std::vector<Column> columns;
  columns.reserve(names.size());
  for (const std::string_view name : names) columns.push_back({std::string(name)});
  std::string csv;
  write_csv(columns, rows, true, csv);
  fmt::print("{}", csv);
}

}  // namespace

void print_catalog(const Corpus& corpus) {
  constexpr std::string_view kUsual = "file title author year language genre tags url";
  std::set<std::string_view> others;
  for (const Document& work : corpus.documents) {
    for (const auto& field : work.metadata) {
      if (!is_one_of(field.first, kUsual)) others.insert(field.first);
    }
  }
  std::vector<std::string_view> names = split(kUsual, ' ');
  names.insert(names.end(), others.begin(), others.end());
  std::vector<Row> rows;
  for (const Document& work : corpus.documents) {
    Row& row = rows.emplace_back(Row{work.id, work.title});
    for (const std::string_view name : std::span(names).subspan(2))
      row.emplace_back(std::string(work.field(name).value_or("")));
    row.emplace_back(work.field("title") ? "" : "yes");
  }
  names.push_back(kGuessColumn);
  print_csv(names, rows);
}

void print_outlines(const Corpus& corpus) {
  std::vector<Row> rows;
  for (const Document& work : corpus.documents) {
    const std::vector<OutlineRow> outline = outline_of(work);
    for (const auto& [line, level, title] : outline)
      rows.push_back({work.id, std::uint64_t{line}, std::uint64_t{level}, title});
    // Without this row, the headings that the owner has taken away would be guessed again.
    if (outline.empty() && work.outline_source == OutlineSource::kOwner)
      rows.push_back({work.id, "", "", ""});
  }
  print_csv({"file", "line", "level", "title"}, rows);
}

}  // namespace verbete
