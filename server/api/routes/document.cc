#include "index/query/core/filters.h"
#include "index/query/core/parts.h"
#include "server/api/documents.h"
#include "server/api/listing.h"
#include "server/api/route.h"

namespace verbete {
namespace {

Response answer_document(const Call& call) {
  const Index& index = call.index();
  const DocumentId id = require_document(index, call.arguments.text("id"));
  const Document& document = index.documents[id];
  std::vector<Column> columns{{"title"}, {"line"}, {"start"}, {"end"}, {"level"}, {"id"}};
  if (!call.wants_json() && !call.arguments.has("columns")) columns.resize(3);
  std::vector<Row> rows;
  for (std::uint32_t number = 0; number < document.sections.size(); ++number) {
    const Section& section = document.sections[number];
    call.query.budget.spend(256);
    rows.push_back({section.title, std::uint64_t{index.line_at(id, section.start)},
                    std::uint64_t{section.start}, std::uint64_t{section.end},
                    std::uint64_t{section.level}, DivisionId{id, number}.text(index)});
    rows.back().resize(columns.size());
  }
  if (!call.wants_json()) return respond_with_table(call, columns, std::move(rows));

  JsonWriter json;
  write_document(json, index, id);
  json.key("sections").open('[');
  for (const Row& row : rows) write_row(json, columns, row);
  json.close(']').key("speakers").open('[');
  for (const std::string& speaker : document.speakers) json.value(speaker);
  return {.body = std::move(json.close(']').close('}')).finish()};
}

}  // namespace

Route document_route() {
  return {.path = "/v1/document",
          .summary = "One document, with its sections",
          .parameters = takes::required("id", "A document's id.") + takes::format(),
          .reply = R"("Document")",
          .answer = answer_document};
}

}  // namespace verbete
