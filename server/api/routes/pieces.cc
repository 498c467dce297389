#include "index/query/places/pieces.h"

#include "index/query/core/page_collector.h"
#include "server/api/listing.h"
#include "server/api/route.h"

namespace verbete {
namespace {

struct PieceRow {
  const Document& document;
  const Section& section;
};

const Fields<PieceRow> kPieceFields{
    {"document", [](const PieceRow& it) { return it.document.id; }},
    {"section", [](const PieceRow& it) { return it.section.title; }},
    {"start", [](const PieceRow& it) { return it.section.start; }},
    {"end", [](const PieceRow& it) { return it.section.end; }}};

Response answer_pieces(const Call& call) {
  const Places& places = call.context.wait_for(call.library().places);
  call.context.budget.spend(places.all.size());
  std::vector<PlaceId> pieces;
  call.context.scope.for_each_document([&](DocumentId id) {
    std::ranges::copy(pieces_of(call.index(), places, id), std::back_inserter(pieces));
  });
  const auto to_row = [&index = call.index(), &places](PlaceId id) {
    const Document& document = index.documents[places.all[id].document];
    return PieceRow{document, document.sections[places.all[id].section]};
  };
  return respond(call, {"pieces"}, kPieceFields, page_of(std::move(pieces), call.page()), to_row);
}

}  // namespace

Route pieces_route() {
  return {.path = "/v1/pieces",
          .summary = "The stories and poems of the works that are collections",
          .parameters = takes::documents() + takes::format() + takes::paging(),
          .reply = list_shape(R"("total": "integer")", "pieces", kPieceFields.shape()),
          .answer = answer_pieces};
}

}  // namespace verbete
