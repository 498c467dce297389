// What the corpus holds: documents, document, text and stats.

#include <spdlog/fmt/fmt.h>

#include <nlohmann/json.hpp>

#include "corpus/base/utf8.h"
#include "index/query/core/prefix.h"
#include "server/api/listing.h"
#include "server/api/routes.h"

namespace verbete {
namespace {

constexpr std::size_t kTextPieceBytes = 262144;
constexpr std::size_t kLongestSnap = 8192;

/// Leaves the object open.
void write_document(JsonWriter& json, const Index& index, DocumentId id) {
  const Document& document = index.documents[id];
  json.open('{')
      .field("id", document.id)
      .field("title", document.title)
      .field("words", index.tokens_of(id).size());
  json.field("lines", index.line_count(id)).field("bytes", document.text.size());
  json.field("format", document.format).field("hard_wrapped", document.hard_wrapped);
  json.field("metadata", JsonWriter::Raw{nlohmann::json(document.metadata).dump()});
}

Row document_row(const Index& index, DocumentId id) {
  const Document& document = index.documents[id];
  Row row{document.id, document.title, std::uint64_t{index.tokens_of(id).size()},
          std::uint64_t{index.line_count(id)}, std::uint64_t{document.text.size()}};
  for (const auto& field : index.fields) {
    const auto value = document.metadata.find(field.first);
    if (field.first != "title")
      row.push_back(value == document.metadata.end() ? Cell() : value->second);
  }
  return row;
}

std::uint64_t count_documents(std::span<const IdRange> ranges) {
  std::uint64_t count = 0;
  for (const IdRange range : ranges) count += range.size();
  return count;
}

/// `offset`, checked or snapped to be between characters.
std::size_t cut_at(std::string_view text, std::uint64_t offset, bool snap, std::string_view name) {
  if (offset >= text.size()) return text.size();
  const std::size_t character = character_start(text, offset);
  if (snap) {
    const std::size_t from = offset - std::min<std::size_t>(offset, kLongestSnap);
    const std::size_t line_end = text.substr(from, offset - from).rfind('\n');
    return line_end != std::string_view::npos ? from + line_end + 1 : from == 0 ? 0 : character;
  }
  if (character == offset) return offset;
  throw QueryError(fmt::format("`{}` is in the middle of a character; use {}, or add snap=true",
                               name, character));
}

}  // namespace

Response answer_documents(const Call& call) {
  std::vector<Column> columns{{"id"}, {"title"}, {"words"}, {"lines"}, {"bytes"}};
  for (const auto& field : call.index().fields) {
    if (field.first != "title") columns.push_back({field.first});
  }
  const auto fetch = [](const Query& query, Page page) {
    std::vector<DocumentId> ids;
    std::uint64_t seen = 0;
    for (const IdRange range : query.scope.documents()) {
      for (auto n = std::max(seen, page.offset); n < seen + range.size() && page.holds(n); ++n)
        ids.push_back(range.begin + (n - seen));
      seen += range.size();
    }
    const Index& index = query.index;
    Listing listing =
        list_of(seen, ids, [&index](DocumentId id) { return document_row(index, id); });
    listing.write_item = [&index, ids](JsonWriter& json, std::size_t i) {
      write_document(json, index, ids[i]);
      json.close('}');
    };
    return listing;
  };
  return respond(call, {"documents", columns, fetch});
}

Response answer_document(const Call& call) {
  const Index& index = call.index();
  const DocumentId id = require_document(index, call.arguments.text("id"));
  const std::vector<Column> columns{{"title"}, {"line"}, {"start"}};
  std::vector<Row> rows;
  for (const Section& section : index.documents[id].sections) {
    call.query.deadline.spend(256);
    rows.push_back({section.title, std::uint64_t{index.line_at(id, section.start)},
                    std::uint64_t{section.start}});
  }
  if (!call.wants_json()) return respond_with_table(call, columns, rows);
  JsonWriter json;
  write_document(json, index, id);
  json.key("sections").open('[');
  for (const Row& row : rows) write_row(json, columns, row);
  return {.body = std::move(json.close(']').close('}')).finish()};
}

Response answer_text(const Call& call) {
  const Arguments& arguments = call.arguments;
  std::string_view text =
      call.index().documents[require_document(call.index(), arguments.text("id"))].text;
  const std::uint64_t wanted_end = arguments.has("end") ? arguments.number("end") : text.size();
  if (arguments.number("start") > std::min<std::uint64_t>(wanted_end, text.size())) {
    throw QueryError(
        fmt::format("`start` is past `end`, or past the text's {} bytes", text.size()));
  }
  const std::size_t start =
      cut_at(text, arguments.number("start"), arguments.flag("snap"), "start");
  const std::size_t end = cut_at(text, wanted_end, arguments.flag("snap"), "end");
  text = text.substr(start, end - std::min(start, end));

  Response response{.content_type = "text/plain; charset=utf-8",
                    .body = std::string(text.substr(0, kTextPieceBytes))};
  response.add_header("X-Text-Start", std::to_string(start));
  if (text.size() <= kTextPieceBytes) return response;
  response.stream_length = text.size();
  response.stream_lane = Lane::kQuick;
  response.stream = [library = call.library, text](std::string& out) mutable {
    text.remove_prefix(kTextPieceBytes);
    out += text.substr(0, kTextPieceBytes);
    return text.size() > kTextPieceBytes;
  };
  return response;
}

Response answer_stats(const Call& call) {
  const Index& index = call.index();
  const Scope& scope = call.query.scope;
  std::uint64_t bytes = 0;
  for (const IdRange range : scope.documents())
    bytes += index.document_origins[range.end] - index.document_origins[range.begin];
  const std::vector<Column> columns{
      {"documents"}, {"words"}, {"distinct_words"}, {"bytes"}, {"version"}};
  const Row figures{count_documents(scope.documents()), scope.token_count(),
                    find_prefix(call.query, "", PrefixOrder::kAlpha, {0, 0}).total, bytes,
                    std::string(VERBETE_VERSION)};
  if (!call.wants_json()) return respond_with_table(call, columns, {figures});

  JsonWriter json;
  write_cells(json.open('{'), columns, figures);
  json.key("fields").open('{');
  for (const auto& [name, values] : index.fields) {
    if (name == "title" || name == "url")
      continue;  // One for each document: /v1/documents has them.
    json.any_key(name).open('[');
    for (const FieldValue& value : values) {
      call.query.deadline.spend(256 + scope.documents().size());
      const std::uint64_t documents =
          count_documents(scope.narrowed(index, value.documents).documents());
      if (documents > 0)
        json.open('{').field("value", value.value).field("documents", documents).close('}');
    }
    json.close(']');
  }
  return {.body = std::move(json.close('}').close('}')).finish()};
}

}  // namespace verbete
