#include "index/match/algorithms.h"

#include "server/api/listing.h"
#include "server/api/route.h"

namespace verbete {
namespace {

Response answer_algorithms(const Call& call) {
  std::vector<Column> columns{{"name"}, {"title"}, {"worst_case"}};
  if (call.wants_json() || call.arguments.has("columns")) columns.push_back({"family"});
  const auto row = [width = columns.size()](std::size_t i) {
    const Algorithm& algorithm = algorithms()[i];
    Row cells{text_cell(algorithm.name), text_cell(algorithm.title),
              text_cell(algorithm.worst_case), text_cell(algorithm.family)};
    cells.resize(width);
    return cells;
  };
  return respond(call, {"algorithms", columns, algorithms().size(), algorithms().size(), row});
}

}  // namespace

Route algorithms_route() {
  return {.path = "/v1/algorithms",
          .summary = "The string matchers",
          .parameters = takes::format(),
          .reply = R"({"total": "integer",
                       "algorithms": [{"name": "string", "title": "string", "worst_case": "string",
                                       "family": "string"}]})",
          .first_lane = Lane::kInline,
          .answer = answer_algorithms};
}

}  // namespace verbete
