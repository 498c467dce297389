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

/// Paths typed on Windows may differ in case, and cells lose doubled spaces.
std::string loosely(const std::string& id) { return lower_case(single_line(id)); }

/// Our own CSV has an apostrophe before a cell that a spreadsheet would run as a formula.
std::string without_guard(const std::string& cell) {
  return cell.substr(cell.size() > 1 && cell[0] == '\'' && contains("=+-@", cell.substr(1, 1)) ? 1
                                                                                               : 0);
}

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
    const std::string value = without_guard(row.cells[i]);
    if (value.empty()) continue;
    if (i >= columns.size()) {
      catalog.warnings.push_back(at_line(row.line) + "'" + excerpt(value) +
                                 "' is past the last column; quote cells that hold the separator");
    } else if (columns[i] == "file") {
      entry.file = normalize_path(value);
    } else if (columns[i] == kGuessColumn) {
      entry.repeats_a_guess = true;
    } else if (!columns[i].empty()) {
      entry.metadata[columns[i]] = columns[i] == "year"    ? normalize_year(value)
                                   : columns[i] == "title" ? as_field(value)
                                                           : as_values(value);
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
  for (const auto& [name, value] : entry.metadata) {
    // A title that is only repeated leaves `metadata` with what the file said.
    if (name == "title" && value == document.title &&
        (entry.repeats_a_guess || document.field(name)))
      continue;
    document.metadata[name] = value;
    if (name == "title") document.title = value;
  }
}

}  // namespace

std::string at_line(std::size_t line) { return "line " + std::to_string(line) + ": "; }

Catalog parse_catalog(std::string bytes, std::string_view legacy_encoding, std::string_view site) {
  Decoded decoded = decode_and_clean(std::move(bytes), {.declared = legacy_encoding});
  Catalog catalog;
  // The shell makes an empty file before it runs the command that fills it.
  if (decoded.text.empty()) return catalog;
  const std::vector<CsvRow> rows = find_table(std::move(decoded.text), false);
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

NamedDocuments::NamedDocuments(std::string folder, std::vector<Document>& documents,
                               bool is_published)
    : folder_(std::move(folder)), is_published_(is_published) {
  for (Document& document : documents) {
    if (document.id.starts_with(folder_)) by_id_[document.id] = {&document};
    if (document.format == "table")
      by_table_[std::string(folder_of(document.id))].push_back(&document);
  }
}

void NamedDocuments::learn_loose_names() {
  for (const auto& [id, holders] : by_id_) {
    by_loose_id_[loosely(id)].push_back(holders[0]);
    // Publishers name a work, without its folder or its extension.
    const std::string stem(stem_of(id));
    for (const std::string& other : std::set{std::string(folder_of(id)) + stem,
                                             folder_ + std::string(file_name(id)), folder_ + stem})
      by_other_name_[loosely(other)].push_back(holders[0]);
  }
}

std::vector<Document*> NamedDocuments::find(const std::string& file) {
  const std::string id = folder_ + file;
  if (by_table_.contains(id + "/")) return by_table_[id + "/"];
  if (by_id_.contains(id)) return by_id_[id];
  if (by_loose_id_.empty()) learn_loose_names();
  const bool names_a_work = !contains(file, ".") || is_published_;
  const Holders& holders =
      by_loose_id_.contains(loosely(id)) || !names_a_work ? by_loose_id_ : by_other_name_;
  const auto found = holders.find(loosely(id));
  return found == holders.end() ? std::vector<Document*>() : found->second;
}

std::vector<std::string> apply_catalog(const Catalog& catalog, const std::string& folder,
                                       std::vector<Document>& documents) {
  NamedDocuments names(folder, documents, catalog.is_published);
  std::vector<std::string> warnings = catalog.warnings;
  std::set<const Document*> described;
  for (const CatalogEntry& entry : catalog.entries) {
    const std::vector<Document*> named = names.find(entry.file);
    if (named.empty())
      warnings.push_back(at_line(entry.line) + "no such file was loaded: " + entry.file);
    for (Document* document : named) {
      const bool names_its_table = folder_of(document->id) == folder + entry.file + "/";
      if (!names_its_table && !described.insert(document).second)
        warnings.push_back(at_line(entry.line) + entry.file + " is listed again; this row wins");
      describe(*document, entry);
    }
  }
  return warnings;
}

}  // namespace verbete
