#include "corpus/shelf/catalog.h"

#include <unicode/locid.h>
#include <unicode/unistr.h>

#include <algorithm>
#include <set>
#include <unordered_map>

#include "corpus/base/ascii.h"
#include "corpus/base/file_name.h"
#include "corpus/base/input_error.h"
#include "corpus/base/letters.h"
#include "corpus/base/utf8.h"
#include "corpus/decode/clean.h"
#include "corpus/decode/encoding.h"
#include "corpus/decode/metadata.h"
#include "corpus/markup/address.h"
#include "corpus/tables/column_names.h"
#include "corpus/tables/csv.h"

namespace verbete {
namespace {

std::string lower_case(const std::string& text) {
  std::string lower;
  return icu::UnicodeString::fromUTF8(text).toLower(icu::Locale::getRoot()).toUTF8String(lower);
}

std::string at_line(std::size_t line) { return "line " + std::to_string(line) + ": "; }

/// The number of the column that names the files, or the number of cells.
std::size_t find_file_column(const CsvRow& header, bool by_any_name) {
  return std::find_if(header.cells.begin(), header.cells.end(),
                      [&](const std::string& cell) {
                        return by_any_name ? field_meant_by(cell) == "file"
                                           : ascii_lower(cell) == "file";
                      }) -
         header.cells.begin();
}

/// The rows from the header on, split by the separator that gives the header most columns.
std::vector<CsvRow> find_table(std::string_view text, bool by_any_name) {
  std::vector<CsvRow> best;
  for (const char separator : {',', ';', '\t', '|'}) {
    std::vector<CsvRow> rows = parse_csv(text, separator);
    const auto header = std::find_if(rows.begin(), rows.end(), [&](const CsvRow& row) {
      return find_file_column(row, by_any_name) < row.cells.size();
    });
    if (header != rows.end() && (best.empty() || header->cells.size() > best[0].cells.size())) {
      best.assign(std::make_move_iterator(header), std::make_move_iterator(rows.end()));
    }
  }
  if (best.empty() && by_any_name)
    throw InputError("no row names a `file` column; add a header like file,title");
  if (best.empty()) return find_table(text, true);
  best[0].cells[find_file_column(best[0], by_any_name)] = "file";
  return best;
}

std::string normalize_path(std::string path) {
  std::replace(path.begin(), path.end(), '\\', '/');
  std::vector<std::string_view> parts = split(path, '/');
  std::erase_if(parts, [](std::string_view part) { return part.empty() || part == "."; });
  return join(parts, "/");
}

void add_row(const CsvRow& row, const std::vector<std::string>& columns, std::string_view site,
             Catalog& catalog) {
  if (row.unclosed_quote) {
    throw InputError(at_line(row.line) + "a quotation mark is never closed");
  }
  CatalogEntry entry{.line = row.line};
  for (std::size_t i = 0; i < row.cells.size(); ++i) {
    const std::string& value = row.cells[i];
    if (value.empty()) continue;
    if (i >= columns.size()) {
      catalog.warnings.push_back(at_line(row.line) + "'" + excerpt(value) +
                                 "' is past the last column; quote cells that hold the separator");
    } else if (columns[i] == "file") {
      entry.file = normalize_path(value);
    } else if (!columns[i].empty()) {
      entry.metadata[columns[i]] = columns[i] == "year" ? normalize_year(value) : as_values(value);
      if (entry.metadata[columns[i]].empty()) entry.metadata.erase(columns[i]);
    }
  }
  for (const std::string& column : columns) {
    const std::string_view field = field_meant_by(column);
    const auto value = entry.metadata.find(column);
    if (field.empty() || is_one_of(field, "file text") || value == entry.metadata.end()) continue;
    offer_field(entry.metadata, field,
                field == "year" ? normalize_year(value->second) : value->second);
  }
  if (const auto url = entry.metadata.find("url"); url != entry.metadata.end()) {
    if (!site.empty() && !is_web_address(url->second))
      url->second = resolve_address(site, url->second).value_or(url->second);
    if (!is_web_address(url->second)) {
      catalog.warnings.push_back(at_line(row.line) + "the url '" + excerpt(url->second) +
                                 "' is left out: it must start with http:// or https://");
      entry.metadata.erase(url);
    }
  }
  if (entry.file.empty() && !entry.metadata.empty()) {
    catalog.warnings.push_back(at_line(row.line) + "the row names no file");
  } else if (!entry.file.empty() && ascii_lower(entry.file) != "file") {  // A repeated header.
    catalog.entries.push_back(std::move(entry));
  }
}

void describe(Document& document, const CatalogEntry& entry) {
  for (const auto& [name, value] : entry.metadata) document.metadata[name] = value;
  if (entry.metadata.contains("title")) document.title = entry.metadata.at("title");
}

}  // namespace

Catalog parse_catalog(std::string bytes, std::string_view legacy_encoding, std::string_view site) {
  Decoded decoded = decode(std::move(bytes), {.declared = legacy_encoding});
  const std::vector<CsvRow> rows = find_table(clean(std::move(decoded.text)), false);
  Catalog catalog;
  if (!decoded.warning.empty()) catalog.warnings.push_back(decoded.warning);

  std::vector<std::string> columns;
  std::set<std::string> seen;
  for (const std::string& cell : rows[0].cells) {
    columns.push_back(lower_case(cell));
    if (!cell.empty() && !seen.insert(columns.back()).second) {
      throw InputError(at_line(rows[0].line) + "two columns are called '" + excerpt(cell) + "'");
    }
  }
  for (std::size_t i = 1; i < rows.size(); ++i) add_row(rows[i], columns, site, catalog);
  return catalog;
}

std::vector<std::string> apply_catalog(const Catalog& catalog, const std::string& folder,
                                       std::vector<Document>& documents) {
  // Paths typed on Windows may differ in case, and cells lose doubled spaces.
  const auto loosely = [](const std::string& id) { return lower_case(single_line(id)); };
  std::unordered_map<std::string, Document*> by_id;
  std::unordered_map<std::string_view, std::vector<Document*>> by_table;
  for (Document& document : documents) {
    if (document.id.starts_with(folder)) by_id[document.id] = &document;
    if (document.format == "table") by_table[folder_of(document.id)].push_back(&document);
  }
  std::unordered_map<std::string, std::vector<Document*>> by_loose_id;
  std::unordered_map<std::string, std::vector<Document*>> by_other_name;

  std::vector<std::string> warnings = catalog.warnings;
  std::set<const Document*> described;
  for (const CatalogEntry& entry : catalog.entries) {
    const std::string id = folder + entry.file;
    if (const auto table = by_table.find(id + "/"); table != by_table.end()) {
      for (Document* work : table->second) describe(*work, entry);
      continue;
    }
    if (!by_id.contains(id) && by_loose_id.empty()) {
      for (const auto& [exact, document] : by_id) by_loose_id[loosely(exact)].push_back(document);
      // Publishers name a work, without its folder or its extension.
      for (const auto& [exact, document] : by_id) {
        const std::string name = exact.substr(exact.rfind('/') + 1);
        const std::string stem =
            exact.substr(0, exact.size() - name.size() + std::min(name.rfind('.'), name.size()));
        for (const std::string& other :
             std::set{stem, folder + name, folder + name.substr(0, name.rfind('.'))})
          by_other_name[loosely(other)].push_back(document);
      }
    }
    const bool names_a_work = !contains(entry.file, ".") || catalog.is_published;
    const std::vector<Document*> named = by_id.contains(id) ? std::vector{by_id[id]}
                                         : by_loose_id.contains(loosely(id)) || !names_a_work
                                             ? by_loose_id[loosely(id)]
                                             : by_other_name[loosely(id)];
    if (named.empty())
      warnings.push_back(at_line(entry.line) + "no such file was loaded: " + entry.file);
    for (Document* document : named) {
      if (!described.insert(document).second)
        warnings.push_back(at_line(entry.line) + entry.file + " is listed again; this row wins");
      describe(*document, entry);
    }
  }
  return warnings;
}

}  // namespace verbete
