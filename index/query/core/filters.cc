#include "index/query/core/filters.h"

#include <charconv>
#include <map>

#include "corpus/base/ascii.h"
#include "corpus/base/utf8.h"

namespace verbete {
namespace {

/// One end of a range; `open` if it is left out.
std::optional<std::int64_t> parse_bound(std::string_view text, std::int64_t open) {
  text = trim(text);
  if (text.empty()) return open;
  const auto [end, error] = std::from_chars(text.begin(), text.end(), open);
  return error == std::errc() && end == text.end() ? std::optional(open) : std::nullopt;
}

/// `wanted` is folded, which makes any dash a hyphen.
std::optional<std::pair<std::int64_t, std::int64_t>> parse_range(std::string_view wanted) {
  const std::size_t dots = wanted.find("..");
  const std::size_t mark = dots != std::string_view::npos ? dots : wanted.find('-', 1);
  if (mark == std::string_view::npos) return std::nullopt;
  const auto low = parse_bound(wanted.substr(0, mark), INT64_MIN);
  const auto high = parse_bound(wanted.substr(mark + (mark == dots ? 2 : 1)), INT64_MAX);
  if (low && high && *low <= *high) return std::pair(*low, *high);
  if (mark != dots) return std::nullopt;
  throw QueryError(
      "'" + excerpt(wanted) + "' is not a range; write one like 1870..1880, 1870.. or ..1880",
      QueryError::Kind::kInvalid, "bad-filter");
}

bool is_one_of_people(std::string_view person, std::string_view people) {
  if (!contains(people, ";")) return false;
  const std::vector<std::string_view> each = split(people, ';');
  return std::any_of(each.begin(), each.end(),
                     [&](std::string_view one) { return trim(one) == person; });
}

MetadataFields::const_iterator find_field(const Index& index, std::string_view name) {
  if (const auto exact = index.fields.find(name); exact != index.fields.end()) return exact;
  std::vector<std::string_view> names;
  for (auto field = index.fields.begin(); field != index.fields.end(); ++field) {
    if (searchable(field->first) == searchable(name)) return field;
    names.push_back(field->first);
  }
  throw QueryError("no document has the field '" + excerpt(name) + "'; " +
                       (names.empty() ? "a catalog.csv would give them fields"
                                      : "there are " + join(names, ", ")),
                   QueryError::Kind::kInvalid, "unknown-field");
}

}  // namespace

Filtered apply_filter(const Index& index, std::string_view filter) {
  const std::size_t colon = filter.find(':');
  if (colon == std::string_view::npos || trim(filter.substr(colon + 1)).empty()) {
    throw QueryError("the filter '" + excerpt(filter) +
                         "' is not field:value, as in genre:romance or year:1870..1880",
                     QueryError::Kind::kInvalid, "bad-filter");
  }
  const auto field = find_field(index, trim(filter.substr(0, colon)));
  const std::string wanted = searchable(trim(filter.substr(colon + 1)));
  std::vector<IdRange> documents;
  const auto add_if = [&](auto passes) {
    for (const FieldValue& value : field->second) {
      if (passes(value))
        documents.insert(documents.end(), value.documents.begin(), value.documents.end());
    }
  };
  const bool names_people =
      is_one_of(field->first, "author translator editor autor autora autores");
  const std::optional<std::int64_t> year =
      field->first == "year" ? parse_bound(wanted, 0) : std::nullopt;
  add_if([&](const FieldValue& value) {
    return value.folded == wanted || (year && value.number == year) ||
           (names_people && is_one_of_people(wanted, value.folded));
  });
  if (const auto range =
          documents.empty() && field->second.front().number ? parse_range(wanted) : std::nullopt) {
    add_if([&](const FieldValue& value) {
      return value.number && *value.number >= range->first && *value.number <= range->second;
    });
  }
  return {field->first, united(std::move(documents))};
}

Scope select_documents(const Index& index, std::span<const std::string> ids,
                       std::span<const std::string> filters) {
  std::vector<IdRange> chosen;
  for (const std::string& id : ids) {
    const DocumentId document = require_document(index, id);
    chosen.push_back({document, document + 1});
  }
  if (ids.empty()) chosen.push_back({0, static_cast<DocumentId>(index.documents.size())});
  chosen = united(std::move(chosen));

  std::map<std::string_view, std::vector<IdRange>> passing;
  for (const std::string_view filter : filters) {
    Filtered more = apply_filter(index, filter);
    std::vector<IdRange>& documents = passing[more.field];
    documents.insert(documents.end(), more.documents.begin(), more.documents.end());
    documents = united(std::move(documents));
  }
  for (const auto& field : passing) chosen = intersection(chosen, field.second);
  return {index, std::move(chosen)};
}

DocumentId require_document(const Index& index, std::string_view id) {
  if (const auto document = index.find_document(id)) return *document;
  throw QueryError("there is no document '" + excerpt(id) + "'; /v1/documents lists them",
                   QueryError::Kind::kNotFound, "unknown-document");
}

const std::vector<FieldValue>& require_field(const Index& index, std::string_view name) {
  return find_field(index, name)->second;
}

}  // namespace verbete
