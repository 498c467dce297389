#include "index/match/algorithms.h"

#include "server/api/listing.h"
#include "server/api/route.h"

namespace verbete {
namespace {

const Fields<Algorithm> kAlgorithmFields{{"name", &Algorithm::name},
                                         {"title", &Algorithm::title},
                                         {"worst_case", &Algorithm::worst_case},
                                         {"family", &Algorithm::family}};

Response answer_algorithms(const Call& call) {
  return respond(call, {.name = "algorithms", .layout = {"name title worst_case"}},
                 kAlgorithmFields,
                 Paged<Algorithm>{algorithms().size(), {algorithms().begin(), algorithms().end()}});
}

}  // namespace

Route algorithms_route() {
  return {
      .path = "/v1/algorithms",
      .summary = "The string matchers",
      .parameters = takes::format(),
      .reply = list_shape(R"("total": "integer")", "algorithms", kAlgorithmFields.shape(), false),
      .first_lane = Lane::kInline,
      .answer = answer_algorithms};
}

}  // namespace verbete
