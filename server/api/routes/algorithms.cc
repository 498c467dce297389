#include "index/match/algorithms.h"
#include "server/api/listing.h"
#include "server/api/route.h"

namespace verbete {
namespace {

Response answer_algorithms(const Call& call) {
  const auto row = [](std::size_t i) {
    const Algorithm& algorithm = algorithms()[i];
    return Row{text_cell(algorithm.name), text_cell(algorithm.title),
               text_cell(algorithm.worst_case)};
  };
  return respond(call, {"algorithms",
                        {{"name"}, {"title"}, {"worst_case"}},
                        algorithms().size(),
                        algorithms().size(),
                        row});
}

}  // namespace

Route algorithms_route() {
  return {.path = "/v1/algorithms",
          .summary = "The string matchers",
          .parameters = takes::format(),
          .reply = R"({"total": "integer",
                       "algorithms": [{"name": "string", "title": "string", "worst_case": "string"}]})",
          .first_lane = Lane::kInline,
          .answer = answer_algorithms};
}

}  // namespace verbete
