#include <map>

#include "index/query/core/page_collector.h"
#include "index/store/layers.h"
#include "server/api/listing.h"
#include "server/api/route.h"

namespace verbete {
namespace {

Response answer_speakers(const Call& call) {
  using Speaker = std::pair<std::string_view, std::uint64_t>;
  std::map<std::string_view, Speaker> by_key;
  call.query.scope.for_each_document([&](DocumentId id) {
    const std::vector<std::string>& names = call.index().documents[id].speakers;
    call.query.budget.spend(256 * names.size());
    for (std::size_t i = 0; i < names.size(); ++i)
      ++by_key.try_emplace(names_of(call.index(), id).speakers[i], names[i], 0)
            .first->second.second;
  });
  std::vector<Speaker> speakers;
  for (const auto& entry : by_key) call.query.budget.append(speakers, entry.second);
  return respond(call, list_of("speakers", {{"name"}, {"documents"}},
                               page_of(std::move(speakers), call.page()), [](Speaker speaker) {
                                 return Row{text_cell(speaker.first), speaker.second};
                               }));
}

}  // namespace

Route speakers_route() {
  return {.path = "/v1/speakers",
          .summary = "Who speaks in the plays, by name",
          .parameters = takes::documents() + takes::format() +
                        takes::paging("", "Speakers in the reply; all by default."),
          .reply = R"({"total": "integer", "offset?": "integer", "limit?": "integer",
                       "speakers": [{"name": "string", "documents": "integer"}]})",
          .answer = answer_speakers};
}

}  // namespace verbete
