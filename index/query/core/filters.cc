#include "index/query/core/filters.h"

#include <charconv>
#include <map>
#include <set>

#include "corpus/base/ascii.h"
#include "corpus/base/utf8.h"
#include "corpus/decode/metadata.h"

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

/// The field of the first of `lists` that has it, however its name is cased and accented.
const MetadataFields::value_type& find_field(std::initializer_list<const MetadataFields*> lists,
                                             std::string_view name) {
  std::set<std::string_view> names;
  for (const MetadataFields* fields : lists) {
    if (const auto exact = fields->find(name); exact != fields->end()) return *exact;
    for (const auto& field : *fields) {
      if (searchable(field.first) == searchable(name)) return field;
      names.insert(field.first);
    }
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
  const std::string& name =
      find_field({&index.fields, &index.facets}, trim(filter.substr(0, colon))).first;
  const std::string wanted = searchable(as_values(filter.substr(colon + 1)));
  std::vector<IdRange> documents;
  bool has_numbers = false;
  // A document passes by all of its field, or by any one of the values in it.
  const auto add_if = [&](auto passes) {
    for (const MetadataFields* fields : {&index.fields, &index.facets}) {
      const auto field = fields->find(name);
      if (field == fields->end()) continue;
      has_numbers = has_numbers || field->second.front().number;
      for (const FieldValue& value : field->second) {
        if (passes(value))
          documents.insert(documents.end(), value.documents.begin(), value.documents.end());
      }
    }
  };
  const std::optional<std::int64_t> year = name == "year" ? parse_bound(wanted, 0) : std::nullopt;
  add_if([&](const FieldValue& value) {
    return value.folded == wanted || (year && value.number == year);
  });
  if (const auto range = documents.empty() && has_numbers ? parse_range(wanted) : std::nullopt) {
    add_if([&](const FieldValue& value) {
      return value.number && *value.number >= range->first && *value.number <= range->second;
    });
  }
  return {name, united(std::move(documents))};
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
  return find_field({&index.fields}, name).second;
}

}  // namespace verbete
