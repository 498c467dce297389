#include "index/store/fields.h"

#include <algorithm>
#include <charconv>
#include <tuple>
#include <unordered_map>

#include "corpus/base/ascii.h"
#include "corpus/base/language.h"
#include "corpus/decode/metadata.h"
#include "index/store/ranges.h"
#include "index/text/search_text.h"

namespace verbete {
namespace {

FieldValue make_value(std::string_view value, bool is_year) {
  FieldValue made{std::string(value), searchable(value)};
  std::int64_t number = 0;
  const std::string year = is_year && !value.starts_with('-') ? year_in(value) : "";
  const std::string_view text = year.empty() ? made.folded : year;
  if (std::from_chars(text.begin(), text.end(), number).ec == std::errc()) made.number = number;
  return made;
}

bool comes_before(const FieldValue& a, const FieldValue& b) {
  if (a.number.has_value() != b.number.has_value()) return a.number.has_value();
  return std::tie(a.number, a.folded) < std::tie(b.number, b.folded);
}

/// `list(document, add)` calls `add` with the name and the text of each of a document's values.
template <class List>
MetadataFields collect(const std::vector<Document>& documents, List list) {
  std::map<std::string_view, std::unordered_map<std::string, FieldValue>> found;
  for (DocumentId id = 0; id < documents.size(); ++id) {
    list(documents[id], [&](std::string_view name, std::string_view text) {
      const FieldValue value = make_value(text, name == "year");
      append_range(found[name].try_emplace(value.folded, value).first->second.documents,
                   {id, id + 1});
    });
  }
  MetadataFields fields;
  for (auto& [name, by_folded] : found) {
    std::vector<FieldValue>& values = fields[std::string(name)];
    for (auto& entry : by_folded) values.push_back(std::move(entry.second));
    std::sort(values.begin(), values.end(), comes_before);
  }
  return fields;
}

}  // namespace

MetadataFields collect_fields(const std::vector<Document>& documents) {
  return collect(documents, [](const Document& document, auto add) {
    for (const auto& [name, text] : document.metadata) add(name, text);
  });
}

MetadataFields collect_facets(const std::vector<Document>& documents) {
  return collect(documents, [](const Document& document, auto add) {
    for (const auto& [name, text] : document.metadata) {
      if (name == "title" || name == "url") continue;
      const bool names_people = is_one_of(name, "author translator editor");
      for (const std::string_view value : names_people ? names_in(text) : values_in(text)) {
        // A catalog may give a language by any of its names.
        const std::string single = name == "language" ? language_code(value) : std::string(value);
        if (!single.empty()) add(name, single);
      }
    }
    for (const std::string& folder : document.folders) add("folder", folder);
  });
}

std::vector<std::uint32_t> value_numbers(const std::vector<FieldValue>& values,
                                         std::size_t documents) {
  std::vector<std::uint32_t> numbers(documents, static_cast<std::uint32_t>(values.size()));
  for (std::uint32_t number = 0; number < values.size(); ++number) {
    for (const IdRange range : values[number].documents)
      std::fill_n(numbers.begin() + range.begin, range.size(), number);
  }
  return numbers;
}

}  // namespace verbete
