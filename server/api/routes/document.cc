#include "server/api/documents.h"
#include "server/api/listing.h"
#include "server/api/route.h"

namespace verbete {
namespace {

Response answer_document(const Call& call) {
  const Index& index = call.index();
  const DocumentId id = require_document(index, call.arguments.text("id"));
  const std::vector<Column> columns{{"title"}, {"line"}, {"start"}};
  std::vector<Row> rows;
  for (const Section& section : index.documents[id].sections) {
    call.query.budget.spend(256);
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

}  // namespace

Route document_route() {
  return {.path = "/v1/document",
          .summary = "One document, with its sections",
          .parameters = takes::required("id", "A document's id.") + takes::format(),
          .reply = R"("Document")",
          .answer = answer_document};
}

}  // namespace verbete
