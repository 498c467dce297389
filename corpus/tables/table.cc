#include "corpus/tables/table.h"

#include <algorithm>
#include <map>
#include <unordered_map>
#include <unordered_set>

#include "corpus/base/ascii.h"
#include "corpus/base/file_name.h"
#include "corpus/base/input_error.h"
#include "corpus/base/letters.h"
#include "corpus/base/limits.h"
#include "corpus/base/parallel.h"
#include "corpus/decode/metadata.h"
#include "corpus/markup/address.h"
#include "corpus/structure/structure.h"
#include "corpus/tables/column_names.h"
#include "corpus/tables/row_text.h"

namespace verbete {
namespace {

using RowNumbers = std::vector<std::size_t>;

/// A poem with no title goes by its first line.
std::string first_line_of(std::string_view text) {
  constexpr std::size_t kMostBytes = 80;
  text = trim_spaces(text);
  std::string line =
      single_line(text.substr(0, std::min(text.find('\n'), character_start(text, 4 * kMostBytes))));
  if (line.size() > kMostBytes)
    line =
        line.substr(0, std::min(line.rfind(' ', kMostBytes), character_start(line, kMostBytes))) +
        "…";
  return line.substr(0, line.find_last_not_of(",;: ") + 1);
}

/// The rows of each work. Numbered rows with one title and author are a work, and so are whole rows
/// that have one text too.
std::vector<RowNumbers> group_rows(const Grid& grid, const Columns& columns) {
  const std::size_t title = columns["title"];
  const std::size_t author = columns["author"];
  const std::size_t text = columns.is_numbered() ? columns.uses.size() : grid.text_column;
  std::map<std::tuple<std::string, std::string, std::string_view>, std::size_t> numbers;
  std::vector<RowNumbers> works;
  for (std::size_t row = 0, work = 0; row < grid.rows.size(); ++row) {
    const auto is_new = [&](std::size_t column) {
      return grid.cell(row, column) != grid.cell(row - 1, column);
    };
    if (row == 0 || is_new(title) || is_new(author) || is_new(text))
      work = numbers
                 .try_emplace({bare_words(grid.cell(row, title)),
                               bare_words(grid.cell(row, author)), grid.cell(row, text)},
                              works.size())
                 .first->second;
    if (work == works.size()) works.emplace_back();
    works[work].push_back(row);
  }
  return works;
}

void add_field(const Record::Entry& entry, const std::string& name, std::string_view site,
               Metadata& metadata) {
  std::string value = entry.text;
  if (entry.is_list) std::ranges::replace(value, '\n', ';');
  value = single_line(value);
  if (name == "url" && !is_web_address(value)) value = resolve_address(site, value).value_or("");
  if (is_one_of(name, "title url language")) return offer_field(metadata, name, value);
  // A date gives its year, but `-44` and `unknown` stay as they are.
  const std::string year =
      name == "year" && !value.starts_with('-') ? year_in(normalize_year(value)) : "";
  if (!year.empty()) value = year;
  name == "tags" && !entry.is_list ? add_tags(metadata, value) : add_values(metadata, name, value);
}

/// A work has the values of all its rows. Of numbered rows, it has only those that they share.
Metadata fields_of(const Grid& grid, const Columns& columns, const RowNumbers& rows,
                   std::string_view site) {
  Metadata metadata;
  for (std::size_t column = 0; column < columns.uses.size(); ++column) {
    const auto differs = [&](std::size_t row) {
      return !is_one_of(columns.uses[column], "title author") && !grid.cell(row, column).empty() &&
             grid.cell(row, column) != grid.cell(rows[0], column);
    };
    if (!is_field(columns.uses[column]) ||
        (columns.is_numbered() && std::ranges::any_of(rows, differs)))
      continue;
    for (const std::size_t row : std::span(rows).first(columns.is_numbered() ? 1 : rows.size())) {
      if (const Record::Entry* entry = grid.entry(row, column))
        add_field(*entry, columns.uses[column], site, metadata);
    }
  }
  return metadata;
}

std::string hyphenated(const std::string& first, const std::string& second) {
  return first + (first.empty() || second.empty() ? "" : "-") + second;
}

/// An id comes from the work's own row, so that no other row can change it. Only a work that shares
/// its title and its author with an earlier one needs more.
void give_ids(const std::string& table, std::vector<Document>& works) {
  std::unordered_map<std::string, std::size_t> times;
  for (Document& work : works) {
    std::ranges::replace(work.id, '/', '-');
    if (work.id.empty())
      work.id = hyphenated(slug_of(work.title), slug_of(work.field("author").value_or("")));
    if (work.id.empty() || times.contains(work.id))
      work.id = hyphenated(work.id, slug_of(first_line_of(work.text)));
    for (const std::string id = work.id; times[work.id]++ > 0 || work.id.empty();)
      work.id = hyphenated(id, std::to_string(times[id]++));
    work.id = table + "/" + work.id;
  }
}

std::string describe_columns(const Grid& grid, const Columns& columns,
                             const std::vector<Document>& works) {
  std::unordered_set<std::string_view> fields;
  for (const Document& work : works) {
    for (const auto& field : work.metadata) fields.insert(field.first);
  }
  std::map<std::string_view, std::vector<std::string_view>> by_use;
  for (std::size_t column = 0; column < columns.uses.size(); ++column) {
    std::string_view use = columns.uses[column];
    if (is_field(use))
      use = !fields.contains(use) ? "" : field_meant_by(use) == use ? use : "other fields";
    if (!grid.columns[column].empty())
      by_use[use.empty() ? "left out" : use].push_back(grid.columns[column]);
  }
  std::vector<std::string> parts;
  parts.reserve(by_use.size());
  for (const auto& [use, names] : by_use)
    parts.push_back(std::string(use) + " = " + join(names, ", "));
  return join(parts, "; ");
}

}  // namespace

bool is_table_extension(std::string_view extension) {
  return is_one_of(extension, "csv tsv json jsonl ndjson");
}

TableOfWorks read_table(const std::string& name, std::string bytes,
                        std::string_view legacy_encoding, const LoadOptions& options) {
  Decoded decoded = decode_and_clean(std::move(bytes), {.declared = legacy_encoding});
  const unsigned threads = decoded.text.size() > kMebibyte ? options.threads : 1;
  Sheet sheet = (contains(extension_of(name), "json") ? read_json_sheet
                                                      : read_csv_sheet)(std::move(decoded.text));
  const auto text_choice = options.columns.find("text");
  Grid grid;
  try {
    grid = make_grid(sheet, text_choice == options.columns.end() ? "" : text_choice->second);
  } catch (const TableHasNoText&) {
    // If rows are torn, that is the likelier cause.
    if (sheet.warnings.empty()) throw;
  }
  if (grid.rows.empty()) throw InputError(sheet.warnings.at(0));
  const Columns columns = choose_columns(grid, options.columns);
  for (const Record* row : grid.rows_without_text) {
    if (row->is_short || !columns.is_numbered())
      sheet.warn(*row, "it has nothing under '" + excerpt(grid.columns[grid.text_column]) +
                           "', and is left out");
  }

  const std::vector<RowNumbers> groups = group_rows(grid, columns);
  TableOfWorks table{std::vector<Document>(groups.size()), std::move(sheet.warnings)};
  parallel_for(groups.size(), threads, [&](std::size_t i, unsigned) {
    const RowNumbers& rows = groups[i];
    Document& work = table.works[i];
    work = columns.is_numbered() ? text_of_numbered_rows(grid, columns, rows)
                                 : text_of_row(grid.entry(rows[0], grid.text_column)->text);
    work.id = single_line(grid.cell(rows[0], columns["id"]));
    work.metadata = fields_of(grid, columns, rows, options.site);
    offer_field(work.metadata, "title",
                columns.is_numbered() ? stem_of(name) : first_line_of(work.text));
    work.title = work.field("title").value_or(stem_of(name));
    work.turn = columns.is_numbered() ? i + 1 : 0;
    work.format = "table";
    work.encoding = decoded.encoding;
    recognise_structure(work);
  });
  give_ids(name, table.works);
  if (!decoded.warning.empty()) table.warnings.push_back(decoded.warning);
  for (const auto& [use, column] : options.columns) {
    const auto is_it = [&, &wanted = column](const std::string& each) {
      return words_of_column(each) == words_of_column(wanted);
    };
    if (!column.empty() && std::ranges::none_of(grid.columns, is_it))
      table.warnings.push_back("--column " + use + " names '" + excerpt(column) +
                               "', and it has no such column");
  }
  table.columns = describe_columns(grid, columns, table.works);
  return table;
}

}  // namespace verbete
