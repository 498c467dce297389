#include "index/query/study/distribution.h"

#include "index/query/core/page_collector.h"
#include "server/api/listing.h"
#include "server/api/route.h"
#include "server/api/searching.h"

namespace verbete {
namespace {

const Fields<Group> kGroupFields{{"value", &Group::value},
                                 {"count", &Group::count},
                                 {"words", &Group::words},
                                 {"per_million", &Group::per_million}};
const auto kTitledGroupFields = kGroupFields + Fields<Group>{{"title", &Group::title}};
const auto kDivisionGroupFields =
    kTitledGroupFields +
    Fields<Group>{{"id", [](const Group& it, const Index& index) {
                     return it.division ? std::optional(it.division->text(index)) : std::nullopt;
                   }}};

Response answer_distribution(const Call& call) {
  const std::string_view by = call.arguments.text("by");
  std::vector<Group> groups =
      distribute(call.context, *read_matches(call), by,
                 find_divisions(call.context, call.arguments.all("division")));
  std::uint64_t matches = 0;
  for (const Group& group : groups) matches += group.count;
  const Summary summary{call.echo(), {"by", std::string(by)}, {"total", matches}};
  const bool by_division = by == "division" && !call.index().fields.contains(by);
  return respond(call, {"groups", summary, hint_for_query(call)},
                 by_division        ? kDivisionGroupFields
                 : by == "document" ? kTitledGroupFields
                                    : kGroupFields,
                 page_of(std::move(groups), call.page()));
}

}  // namespace

Route distribution_route() {
  return {
      .path = "/v1/distribution",
      .summary = "A query's matches by document, division, speaker, role or field",
      .parameters =
          takes::matches() +
          takes::text("by", "`document`, `division`, `speaker`, `role` or a field.", "document") +
          takes::matching() + takes::paging("", "Groups in the reply; all by default."),
      .reply = list_shape(R"("query": "string", "by": "string", "total": "integer")", "groups",
                          kDivisionGroupFields.shape(kGroupFields.size()), false),
      .answer = answer_distribution};
}

}  // namespace verbete
