#include "index/query/core/filters.h"
#include "index/query/core/parts.h"
#include "server/api/document_fields.h"
#include "server/api/listing.h"
#include "server/api/route.h"

namespace verbete {
namespace {

struct SectionRow {
  const Section& section;
  DivisionId id;
};

const Fields<SectionRow> kSectionFields{
    {"title", [](const SectionRow& it) { return it.section.title; }},
    {"line", [](const SectionRow& it,
                const Index& index) { return index.line_at(it.id.document, it.section.start); }},
    {"start", [](const SectionRow& it) { return it.section.start; }},
    {"end", [](const SectionRow& it) { return it.section.end; }},
    {"level", [](const SectionRow& it) { return it.section.level; }},
    {"id", [](const SectionRow& it, const Index& index) { return it.id.text(index); }}};

Response answer_document(const Call& call) {
  const DocumentId id = require_document(call.index(), call.arguments.text("id"));
  const Document& document = call.index().documents[id];
  std::vector<SectionRow> rows;
  for (std::uint32_t number = 0; number < document.sections.size(); ++number)
    rows.push_back({document.sections[number], {id, number}});
  if (!call.wants_json())
    return respond_with_table(call,
                              table_of_list(call, kSectionFields, {"title line start"}, rows));

  JsonWriter json;
  document_fields().write_members(json.open('{'), id, call.index()).key("sections").open('[');
  for (const SectionRow& row : rows) {
    call.context.budget.spend(kStringSteps);
    kSectionFields.write(json, row, call.index());
  }
  return {.body =
              std::move(json.close(']').list("speakers", document.speakers).close('}')).finish()};
}

}  // namespace

Route document_route() {
  return {.path = "/v1/document",
          .summary = "One document, with its sections",
          .parameters = takes::required("id", "A document's id.") + takes::format(),
          .reply = R"("Document")",
          .shapes = R"("Document": {)" + document_fields().members() +
                    R"(, "speakers?": ["string"], "sections?": [)" + kSectionFields.shape() + "]}",
          .answer = answer_document};
}

}  // namespace verbete
