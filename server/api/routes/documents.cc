#include "server/api/document_fields.h"
#include "server/api/listing.h"
#include "server/api/route.h"

namespace verbete {
namespace {

Response answer_documents(const Call& call) {
  const Page page = call.page();
  Paged<DocumentId> ids;
  for (const IdRange range : call.context.scope.documents()) {
    for (auto n = std::max(ids.total, page.offset); n < ids.total + range.size() && page.holds(n);
         ++n)
      call.context.budget.append(ids.page, static_cast<DocumentId>(range.begin + (n - ids.total)));
    ids.total += range.size();
  }
  std::vector<Field<DocumentId>> metadata;
  for (const auto& field : call.index().fields) {
    if (call.wants_json() || field.first == "title") continue;
    metadata.emplace_back(field.first, [name = field.first](DocumentId id, const Index& index) {
      return index.documents[id].field(name);
    });
  }
  return respond(call, {"documents"}, document_fields() + metadata, std::move(ids));
}

}  // namespace

Route documents_route() {
  return {.path = "/v1/documents",
          .summary = "The documents",
          .parameters = takes::scope() + takes::format() + takes::paging(),
          .reply = list_shape(R"("total": "integer")", "documents", R"("Document")"),
          .first_lane = Lane::kInline,
          .answer = answer_documents};
}

}  // namespace verbete
