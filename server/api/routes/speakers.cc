#include <map>

#include "index/query/core/page_collector.h"
#include "server/api/listing.h"
#include "server/api/route.h"

namespace verbete {
namespace {

struct SpeakerRow {
  std::string_view name;
  std::uint64_t documents;
};

const Fields<SpeakerRow> kSpeakerFields{{"name", &SpeakerRow::name},
                                        {"documents", &SpeakerRow::documents}};

Response answer_speakers(const Call& call) {
  std::map<std::string_view, SpeakerRow> by_key;
  call.context.scope.for_each_document([&](DocumentId id) {
    const std::vector<std::string>& names = call.index().documents[id].speakers;
    call.context.budget.spend(kLookupSteps * names.size());
    for (std::size_t i = 0; i < names.size(); ++i)
      ++by_key.try_emplace(call.context.names(id).speakers[i], SpeakerRow{names[i], 0})
            .first->second.documents;
  });
  std::vector<SpeakerRow> speakers;
  for (const auto& entry : by_key) call.context.budget.append(speakers, entry.second);
  return respond(call, {"speakers"}, kSpeakerFields, page_of(std::move(speakers), call.page()));
}

}  // namespace

Route speakers_route() {
  return {.path = "/v1/speakers",
          .summary = "Who speaks in the plays, by name",
          .parameters = takes::documents() + takes::format() +
                        takes::paging("", "Speakers in the reply; all by default."),
          .reply = list_shape(R"("total": "integer")", "speakers", kSpeakerFields.shape(), false),
          .answer = answer_speakers};
}

}  // namespace verbete
