#include "index/query/core/scope.h"

#include <array>
#include <charconv>
#include <map>

#include "corpus/base/ascii.h"
#include "corpus/base/utf8.h"
#include "index/query/core/query.h"

namespace verbete {
namespace {

constexpr std::size_t kRangesAtOnce = 8;

/// Bisects for the ends of several ranges in step, so that their waits for memory overlap.
std::uint64_t count_in_step(std::span<const TokenId> postings, std::span<const IdRange> ranges) {
  std::array<TokenId, 2 * kRangesAtOnce> edges{};
  for (std::size_t i = 0; i < ranges.size(); ++i)
    std::tie(edges[2 * i], edges[2 * i + 1]) = std::pair(ranges[i].begin, ranges[i].end);
  std::array<std::size_t, edges.size()> places{};
  for (std::size_t span = postings.size(); span > 1; span -= span / 2) {
    const TokenId* middles = postings.data() + span / 2 - 1;
    for (std::size_t i = 0; i < edges.size(); ++i)
      places[i] += span / 2 * (middles[places[i]] < edges[i]);
  }
  const auto below = [&](std::size_t i) { return places[i] + (postings[places[i]] < edges[i]); };
  std::uint64_t total = 0;
  for (std::size_t i = 0; i < edges.size(); i += 2) total += below(i + 1) - below(i);
  return total;
}

/// One end of a range; `open` if it is left out.
std::optional<std::int64_t> parse_bound(std::string_view text, std::int64_t open) {
  text = trim(text);
  if (text.empty()) return open;
  const auto [end, error] = std::from_chars(text.begin(), text.end(), open);
  return error == std::errc() && end == text.end() ? std::optional(open) : std::nullopt;
}

void add_passing(const std::vector<FieldValue>& values, std::string_view wanted,
                 std::vector<IdRange>& documents) {
  const auto add = [&](const FieldValue& value) {
    documents.insert(documents.end(), value.documents.begin(), value.documents.end());
  };
  if (const FieldValue* value = find_value(values, wanted)) return add(*value);
  const std::size_t dots = wanted.find("..");
  if (dots == std::string_view::npos || !values.front().number) return;
  const auto low = parse_bound(wanted.substr(0, dots), INT64_MIN);
  const auto high = parse_bound(wanted.substr(dots + 2), INT64_MAX);
  if (!low || !high || *low > *high) {
    throw QueryError("'" + excerpt(wanted) +
                     "' is not a range; write one like 1870..1880, 1870.. or ..1880");
  }
  for (const FieldValue& value : values) {
    if (value.number && *value.number >= *low && *value.number <= *high) add(value);
  }
}

}  // namespace

Scope::Scope(const Index& index)
    : Scope(index, {{0, static_cast<DocumentId>(index.documents.size())}}) {}

Scope::Scope(const Index& index, std::vector<IdRange> documents)
    : documents_(std::move(documents)), corpus_tokens_(index.tokens.size()) {
  for (const IdRange range : documents_) {
    append_range(blocks_, {index.document_first_blocks[range.begin],
                           index.document_first_blocks[range.end]});
    append_range(tokens_, {index.document_first_tokens[range.begin],
                           index.document_first_tokens[range.end]});
  }
  token_count_ = total_size(tokens_);
  is_whole_ = total_size(documents_) == index.documents.size();
}

Scope Scope::narrowed(const Index& index, Ranges documents) const {
  return {index, intersection(documents_, documents)};
}

std::uint64_t Scope::count(std::span<const TokenId> postings) const {
  std::uint64_t total = 0;
  if (tokens_.size() < kRangesAtOnce || postings.size() < tokens_.size()) {
    for_each_run(postings, 0, [&](std::span<const TokenId> run) {
      total += run.size();
      return true;
    });
    return total;
  }
  for (std::size_t first = 0; first < tokens_.size(); first += kRangesAtOnce) {
    total += count_in_step(postings, std::span(tokens_).subspan(
                                         first, std::min(kRangesAtOnce, tokens_.size() - first)));
  }
  return total;
}

Scope::Iterator Scope::gallop(Iterator begin, Iterator end, TokenId token) {
  std::ptrdiff_t span = 1;
  for (; span < end - begin && begin[span - 1] < token; span *= 8) begin += span;
  for (span = std::min(span, end - begin); span > 1; span -= span / 2) {
    begin += begin[span / 2 - 1] < token ? span / 2 : 0;
  }
  return begin + (begin != end && *begin < token ? 1 : 0);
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

  std::map<const std::vector<FieldValue>*, std::vector<IdRange>> passing;
  for (const std::string_view filter : filters) {
    const std::size_t colon = filter.find(':');
    if (colon == std::string_view::npos || trim(filter.substr(colon + 1)).empty()) {
      throw QueryError("the filter '" + excerpt(filter) +
                       "' is not field:value, as in genre:romance or year:1870..1880");
    }
    const std::vector<FieldValue>& values = require_field(index, trim(filter.substr(0, colon)));
    std::vector<IdRange>& documents = passing[&values];
    add_passing(values, trim(filter.substr(colon + 1)), documents);
    documents = united(std::move(documents));
  }
  for (const auto& field : passing) chosen = intersection(chosen, field.second);
  return {index, std::move(chosen)};
}

DocumentId require_document(const Index& index, std::string_view id) {
  if (const auto document = index.find_document(id)) return *document;
  throw QueryError("there is no document '" + excerpt(id) + "'; /v1/documents lists them",
                   QueryError::Kind::kNotFound);
}

const std::vector<FieldValue>& require_field(const Index& index, std::string_view name) {
  if (const auto exact = index.fields.find(name); exact != index.fields.end()) return exact->second;
  std::vector<std::string_view> names;
  for (const auto& [field, values] : index.fields) {
    if (searchable(field) == searchable(name)) return values;
    names.push_back(field);
  }
  throw QueryError(
      "no document has the field '" + excerpt(name) + "'; " +
      (names.empty() ? "a catalog.csv would give them fields" : "there are " + join(names, ", ")));
}

}  // namespace verbete
