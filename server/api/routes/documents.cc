#include "server/api/documents.h"

#include "server/api/listing.h"
#include "server/api/route.h"

namespace verbete {
namespace {

Row document_row(const Index& index, DocumentId id) {
  const Document& document = index.documents[id];
  Row row{document.id, document.title, std::uint64_t{index.tokens_of(id).size()},
          std::uint64_t{index.line_count(id)}, std::uint64_t{document.text.size()}};
  for (const auto& field : index.fields) {
    if (field.first != "title") row.push_back(text_cell(document.field(field.first)));
  }
  return row;
}

Response answer_documents(const Call& call) {
  const Index& index = call.index();
  std::vector<Column> columns{{"id"}, {"title"}, {"words"}, {"lines"}, {"bytes"}};
  for (const auto& field : index.fields) {
    if (field.first != "title") columns.push_back({field.first});
  }
  const Page page = call.page();
  Paged<DocumentId> ids;
  for (const IdRange range : call.query.scope.documents()) {
    for (auto n = std::max(ids.total, page.offset); n < ids.total + range.size() && page.holds(n);
         ++n)
      call.query.budget.append(ids.page, static_cast<DocumentId>(range.begin + (n - ids.total)));
    ids.total += range.size();
  }
  Listing listing = list_of("documents", columns, ids,
                            [&index](DocumentId id) { return document_row(index, id); });
  listing.write_item = [&](JsonWriter& json, std::size_t i) {
    write_document(json, index, ids.page[i]);
    json.close('}');
  };
  return respond(call, std::move(listing));
}

}  // namespace

Route documents_route() {
  return {.path = "/v1/documents",
          .summary = "The documents",
          .parameters = takes::scope() + takes::format() + takes::paging(),
          .reply = R"({"total": "integer", "offset": "integer", "limit": "integer",
                       "documents": ["Document"]})",
          .first_lane = Lane::kInline,
          .answer = answer_documents};
}

}  // namespace verbete
